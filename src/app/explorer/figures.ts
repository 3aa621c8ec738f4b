/** What each view draws, and the words under it. */
import type {Analysis, Course, Eigenvalue} from './model.js';
import {flowsPainter} from './views/flows.js';
import type {GraphView} from './views/graph-view.js';
import {matrixPainter} from './views/matrix.js';
import {spectrumPainter} from './views/spectrum.js';
import {blockName} from './wording.js';
import type {Figure} from './write-png.js';

const ALL_COURSES: Course[] = ['along', 'within', 'against'];

function cancelled({settings}: Analysis): string {
  return settings.asymmetric ? ' Two-way edges cancel out and are not drawn.' : '';
}

export function graphFigure(analysis: Analysis, {scene, paint}: GraphView): Figure {
  let caption = 'Larger nodes have more links.';
  if (scene && scene.isolated !== null)
    caption += ` Only links of ${blockName(analysis.blocks, scene.isolated)} are drawn.`;
  if (scene && scene.links.length < scene.linkCount) {
    const [drawn, all] = [scene.links.length, scene.linkCount].map(n =>
      n.toLocaleString('en')
    );
    caption += ` The links are an even sample: ${drawn} of ${all}.`;
  }
  return {paint, caption: caption + cancelled(analysis), courses: ALL_COURSES};
}

export function matrixFigure(analysis: Analysis): Figure {
  return {
    paint: matrixPainter(analysis),
    caption:
      'A dot for each link, from its row to its column. The tinted cells follow the ' +
      `pattern. Small blocks are widened.${cancelled(analysis)}`,
    courses: ALL_COURSES
  };
}

export function flowsFigure({blocks}: Analysis): Figure {
  return {
    paint: flowsPainter(blocks),
    caption: 'The largest flows between blocks, as shares of all edge weight.',
    courses: ['along', 'against']
  };
}

export function spectrumFigure(
  {blocks}: Analysis,
  eigenvalues: Eigenvalue[] | null
): Figure {
  const reading = blocks.cyclic
    ? `A clean cycle of ${blocks.k} stages has one in each small ring.`
    : 'Tiers show as a few that stand apart from those round the centre.';
  return {
    paint: spectrumPainter(blocks, eigenvalues ?? []),
    caption: eigenvalues
      ? `The largest eigenvalues of the random walk, the leading ones in blue. ${reading}`
      : 'The eigenvalues have not been found yet.',
    courses: []
  };
}
