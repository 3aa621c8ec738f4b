/** The steps from a source to a picture. Each runs off the main thread, or in slices. */
import {basAsync, bcsAsync} from 'graphology-spectral-blocks/worker';
import {runJob, type Watch} from './jobs/run-job.js';
import {
  edgeOptions,
  type Analysis,
  type Blocks,
  type Eigenvalue,
  type Network,
  type Settings,
  type Source,
  type Verdict
} from './model.js';
import {toGraphInSlices} from './network.js';
import type {Tasks} from './tasks.js';

/** Enough to show the bulk behind the leading ones. The bulk is slow to converge. */
const EIGENVALUES = {small: 24, large: 8, largeFrom: 5000};

/** One wish of the user's. Once its signal is aborted, no step starts or returns. */
export class Steps {
  constructor(
    private tasks: Tasks,
    private source: Source,
    private settings: Settings,
    private signal: AbortSignal
  ) {}

  async analysis(): Promise<Analysis> {
    const {source, settings} = this;
    const network = await this.run('Reading the graph', [], watch =>
      runJob('read', source, watch)
    );
    if (network.keys.length === 0) throw new Error('it has no nodes.');

    const cyclic =
      settings.pattern === 'auto'
        ? (await this.verdict(network)).structure === 'cyclic'
        : settings.pattern === 'cyclic';
    const blocks = await this.blocks(network, cyclic);
    const natural = cyclic ? 'ring' : 'layered';
    const layout = settings.layout === 'auto' ? natural : settings.layout;
    const placement = await this.run(
      'Placing the nodes',
      [edgeOptions(settings), cyclic, settings.k, settings.method, layout],
      watch => runJob('place', {network, settings, blocks, layout}, watch)
    );
    return {source, settings, network, blocks, placement};
  }

  verdict(network: Network): Promise<Verdict> {
    return this.run('Looking for a pattern', [edgeOptions(this.settings)], watch =>
      runJob('detect', {network, settings: this.settings}, watch)
    );
  }

  spectrum({network, blocks}: Analysis): Promise<Eigenvalue[]> {
    const order = network.keys.length;
    const usual = order < EIGENVALUES.largeFrom ? EIGENVALUES.small : EIGENVALUES.large;
    const count = Math.min(order, Math.max(usual, blocks.k));
    return this.run('Finding eigenvalues', [edgeOptions(this.settings), count], watch =>
      runJob('spectrum', {network, settings: this.settings, count}, watch)
    );
  }

  private async blocks(network: Network, cyclic: boolean): Promise<Blocks> {
    const {k, method} = this.settings;
    const graph = await this.run('Preparing the graph', [], ({signal}) =>
      toGraphInSlices(network, signal)
    );
    const options = {k, method, ...edgeOptions(this.settings)};
    return this.run('Finding blocks', [cyclic, options], async ({signal, onFraction}) => {
      const find = cyclic ? bcsAsync : basAsync;
      const {blocks, confidence, ...rest} = await find.detailed(graph, {
        ...options,
        signal,
        onProgress: ({fraction}) => onFraction(fraction)
      });
      return {
        ...rest,
        cyclic,
        blockOf: Int32Array.from(network.keys, key => blocks[key]),
        confidence: confidence && Float64Array.from(network.keys, key => confidence[key])
      };
    });
  }

  private async run<T>(
    label: string,
    inputs: unknown[],
    work: (watch: Watch) => Promise<T>
  ): Promise<T> {
    this.signal.throwIfAborted();
    const answer = await this.tasks.run(this.source, label, inputs, work);
    this.signal.throwIfAborted();
    return answer;
  }
}
