import type {AbstractGraph, Attributes} from 'graphology-types';
import {ARRAY_RULES} from '../blocks/settings.js';
import type {ArrayResult, Pattern} from '../blocks/types.js';
import {
  prepareCall,
  toDetailed,
  type BlockMapping,
  type BlockOptions,
  type DetailedResult
} from '../graph/find-blocks.js';
import {toMapping} from '../graph/mapping.js';
import {WEIGHT_RULES} from '../graph/read-edges.js';
import {
  ATTRIBUTE_RULES,
  writeBlocks,
  type AttributeOptions
} from '../graph/write-blocks.js';
import {checkOptions, type Rule} from '../options.js';
import {runInThread} from './run-in-thread.js';
import {inTurn} from './turns.js';

export interface AsyncBlockOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes
> extends BlockOptions<N, E> {
  /** Ends the thread, and rejects the call with the signal's reason. */
  signal?: AbortSignal;
}

type AsyncGraphFunction<Result> = <N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options?: AsyncBlockOptions<N, E>
) => Promise<Result>;

interface AsyncBlockFinder extends AsyncGraphFunction<BlockMapping> {
  /** Writes the blocks of the nodes that were there at the call and still are. */
  assign: AsyncGraphFunction<void>;
  /** Gives the blocks with their flows, confidence and warnings. */
  detailed: AsyncGraphFunction<DetailedResult>;
}

const SIGNAL: Rule = {
  accepts: value => typeof (value as AbortSignal | null)?.throwIfAborted === 'function',
  expected: 'an AbortSignal'
};

const RULES = {...ARRAY_RULES, ...WEIGHT_RULES, ...ATTRIBUTE_RULES, signal: SIGNAL};

type Finish<Result> = (
  keys: string[],
  result: ArrayResult,
  graph: AbstractGraph,
  options: AttributeOptions
) => Result;

function createAsyncFinder(caller: string, pattern: Pattern): AsyncBlockFinder {
  function endingWith<Result>(finish: Finish<Result>): AsyncGraphFunction<Result> {
    return async (graph, given) => {
      checkOptions(caller, given, RULES);
      const {signal, ...options} = given ?? {};
      signal?.throwIfAborted();
      const {keys, job} = prepareCall(caller, pattern, graph, options);
      const result = await inTurn(
        () => runInThread(job, options.onProgress, signal),
        signal
      );
      signal?.throwIfAborted();
      return finish(keys, result, graph, options);
    };
  }
  return Object.assign(
    endingWith((keys, result) => toMapping(keys, result.blocks)),
    {
      assign: endingWith((keys, result, graph, options) =>
        writeBlocks(graph, keys, result, options)
      ),
      detailed: endingWith(toDetailed)
    }
  );
}

/** `bas` off the main thread, for the graph as it is at the call. */
export const basAsync = /* @__PURE__ */ createAsyncFinder('basAsync', 'acyclic');

/** `bcs` off the main thread, for the graph as it is at the call. */
export const bcsAsync = /* @__PURE__ */ createAsyncFinder('bcsAsync', 'cyclic');
