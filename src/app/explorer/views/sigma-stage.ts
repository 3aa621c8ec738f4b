import {DirectedGraph} from 'graphology';
import {Sigma} from 'sigma';
import {extremityArrow, pathCurved, pathLine} from 'sigma/rendering';
import {courseOfLink, type Course} from '../../analysis/model.js';
import {COURSE_COLORS, mix, PAPER} from '../theme.js';
import {clamp, type Context, type Size} from './canvas.js';
import {nodeColor, type Lens, type Scene} from './scene.js';

const THINNEST_EDGE = 0.5;

/** So many from the top of the list of breaks stand out from the rest. */
const HEAVIEST = 30;

/** The nodes and edges only. Labels are drawn over it, where they can avoid each other. */
export function createSigma(container: HTMLElement): Sigma {
  return new Sigma(new DirectedGraph(), container, {
    primitives: {
      edges: {
        paths: [pathLine(), pathCurved({segments: 12})],
        extremities: [extremityArrow({lengthRatio: 7, widthRatio: 5})]
      }
    },
    styles: {
      nodes: {size: {attribute: 'size'}, color: {attribute: 'color'}, cursor: 'pointer'},
      edges: [
        {
          size: {attribute: 'size'},
          color: {attribute: 'color'},
          opacity: {attribute: 'opacity'}
        },
        {head: 'arrow', path: 'straight'},
        {whenData: 'against', then: {path: 'curved', depth: 'topEdges'}}
      ]
    },
    settings: {
      itemSizesReference: 'screen',
      renderLabels: false,
      stagePadding: 0,
      minEdgeThickness: THINNEST_EDGE,
      nodePickingPadding: 4,
      minCameraRatio: 0.005,
      maxCameraRatio: 2,
      enableCameraRotation: false,
      allowInvalidContainer: true,
      // On a phone the stage fills the width, and one finger must still scroll the page.
      gestureTarget: matchMedia('(pointer: coarse)').matches ? 'shared' : 'graph'
    }
  }) as unknown as Sigma;
}

/** The more edges share the stage, the fainter. The rarer the backward ones, the bolder. */
function opacitiesOf(courses: Course[], {width, height}: Size): Record<Course, number> {
  const along = clamp(Math.sqrt(width * height) / 5 / courses.length ** 0.9, 0.05, 0.8);
  const backward = courses.filter(course => course === 'against').length;
  const boldness = clamp(0.7 * Math.sqrt(courses.length / (backward || 1)), 1, 5);
  return {
    along,
    outside: Math.min(1, 2 * along),
    within: Math.min(1, 2 * along),
    against: Math.min(1, boldness * along)
  };
}

/** Keyed by index, since Sigma's own tables break on keys such as `__proto__`. */
function toSigmaGraph(scene: Scene): DirectedGraph {
  const {analysis, size, ranked, points, radii, links} = scene;
  const {blocks, placement} = analysis;
  const graph = new DirectedGraph();

  const vivid = new Set(ranked);
  points.forEach(({x, y}, node) => {
    const own = nodeColor(scene, node);
    const color = vivid.has(node) ? own : mix(own, PAPER, 0.8);
    graph.addNode(node, {x, y: size.height - y, size: radii[node], color});
  });

  const {sources, targets} = placement.links;
  const courses = links.map(link =>
    scene.breaks?.length ? 'against' : courseOfLink(blocks, placement.links, link)
  );
  const opacities = opacitiesOf(courses, size);
  const thickness = clamp(Math.sqrt(size.width / 2 / links.length), 1, 2.5);
  links.forEach((link, index) => {
    const course = courses[index];
    const boldness = scene.breaks?.length ? Math.max(0, 1 - index / HEAVIEST) : 0;
    graph.addEdge(sources[link], targets[link], {
      size: Math.max(thickness, 2 * boldness),
      against: course === 'against',
      curvature: course === 'against' ? 0.12 : 0,
      color: COURSE_COLORS[course],
      opacity: Math.max(opacities[course], boldness)
    });
  });
  return graph;
}

export function showScene(sigma: Sigma, scene: Scene): void {
  sigma.setCustomBBox({x: [0, scene.size.width], y: [0, scene.size.height]});
  sigma.setGraph(toSigmaGraph(scene));
}

/** `scale` is how many times larger than the scene Sigma's container is. */
export function lensOf(sigma: Sigma, {size}: Scene, scale = 1): Lens {
  const origin = sigma.graphToViewport({x: 0, y: size.height});
  const zoom = sigma.graphToViewport({x: 1, y: size.height}).x - origin.x;
  return {
    project: ({x, y}) => ({
      x: (origin.x + zoom * x) / scale,
      y: (origin.y + zoom * y) / scale
    }),
    growth: 1 / Math.sqrt(sigma.getCamera().ratio)
  };
}

/**
 * Renders a scene at the resolution of the context, whatever the screen's, and hands
 * the pixels over. They are only there until the browser next paints.
 */
export function photograph(
  sigma: Sigma,
  scene: Scene,
  context: Context,
  use: (pixels: HTMLCanvasElement, lens: Lens) => void
): void {
  const {style} = sigma.getContainer();
  const scale = context.getTransform().a / devicePixelRatio;
  try {
    style.width = `${scene.size.width * scale}px`;
    style.height = `${scene.size.height * scale}px`;
    sigma.setSetting('zoomToSizeRatioFunction', ratio => Math.sqrt(ratio) / scale);
    showScene(sigma, scene);
    use(sigma.getStageCanvas(), lensOf(sigma, scene, scale));
  } finally {
    style.width = style.height = '';
    sigma.setSetting('zoomToSizeRatioFunction', Math.sqrt);
  }
}
