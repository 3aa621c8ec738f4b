import {flowsFigure, graphFigure, matrixFigure, spectrumFigure} from './figures.js';
import type {Analysis, Eigenvalue} from './model.js';
import {setUpCamera} from './panels/camera.js';
import {byId} from './panels/dom.js';
import {markIsolated, showBlockButtons, showCourses} from './panels/legend.js';
import {hideNodeCard, showNodeCard} from './panels/node-card.js';
import {setUpSearch} from './panels/search.js';
import {freshContext, sizeOf} from './views/canvas.js';
import {GraphView} from './views/graph-view.js';
import {summary} from './wording.js';
import type {Figure} from './write-png.js';

type View = 'graph' | 'matrix' | 'flows' | 'spectrum';

/** Milliseconds for a window to stop changing size before a large graph is fitted again. */
const RESIZE_REST = 150;

const views = byId<HTMLFormElement>('views').elements.namedItem('view') as RadioNodeList;

/** The stage and its legend: the analysis on show, and how the user is looking at it. */
export class Display {
  analysis: Analysis | null = null;
  private eigenvalues: Eigenvalue[] | null = null;
  private isolated: number | null = null;
  private graph = new GraphView(byId('graph'), {
    onFocus: (focus, {onLeft}) =>
      focus && this.analysis
        ? showNodeCard(this.analysis, focus, onLeft)
        : hideNodeCard(),
    onBlockClick: block => this.isolate(block)
  });

  constructor() {
    setUpCamera(this.graph);
    setUpSearch(
      () => this.analysis,
      node => {
        this.isolate(null);
        this.graph.reveal(node);
      }
    );
    byId('views').addEventListener('change', () => this.draw());
    addEventListener('keydown', ({key}) => {
      if (key !== 'Escape') return;
      this.graph.pin(null);
      if (this.isolated !== null) this.isolate(null);
    });

    let rest: number | undefined;
    new ResizeObserver(() => {
      clearTimeout(rest);
      rest = window.setTimeout(() => this.draw(), RESIZE_REST);
    }).observe(byId('stage'));
  }

  get view(): View {
    return views.value as View;
  }

  show(analysis: Analysis): void {
    const old = this.analysis;
    this.analysis = analysis;
    if (old?.placement === analysis.placement) return;
    if (old?.blocks !== analysis.blocks) {
      this.isolated = this.eigenvalues = null;
      showBlockButtons(analysis.blocks, block => this.isolate(block));
    }
    this.graph.pin(null);
    // The user may have retitled it.
    if (old?.source !== analysis.source) byId('title').textContent = analysis.source.name;
    byId('summary').textContent = summary(analysis);
    this.draw();
  }

  showEigenvalues(eigenvalues: Eigenvalue[]): void {
    this.eigenvalues = eigenvalues;
    this.draw();
  }

  figure(analysis: Analysis): Figure {
    if (this.view === 'graph') return graphFigure(analysis, this.graph);
    if (this.view === 'matrix') return matrixFigure(analysis);
    if (this.view === 'flows') return flowsFigure(analysis);
    return spectrumFigure(analysis, this.eigenvalues);
  }

  /** Choosing the isolated block again shows them all. */
  private isolate(block: number | null): void {
    this.isolated = block === this.isolated ? null : block;
    views.value = 'graph';
    this.draw();
  }

  private draw(): void {
    const {analysis, view} = this;
    byId('stage').dataset.view = view;
    if (!analysis) return;
    if (view === 'graph') this.graph.show(analysis, this.isolated);

    const {paint, caption, courses} = this.figure(analysis);
    byId('caption').textContent = caption;
    showCourses(analysis.blocks, courses);
    markIsolated(this.isolated);
    if (view === 'graph') return;
    const size = sizeOf(byId('stage'));
    paint(freshContext(byId<HTMLCanvasElement>('chart'), size), size);
  }
}
