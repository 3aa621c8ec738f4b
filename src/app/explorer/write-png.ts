import type {Analysis, Course} from './model.js';
import {blockColor, COURSE_COLORS, font, MUTED, PAPER} from './theme.js';
import {drawArrow, drawDisc, drawText, freshContext} from './views/canvas.js';
import type {Context, Painter} from './views/canvas.js';
import {evenSample} from './views/scene.js';
import {blockName, courseName, summary} from './wording.js';

/** A slide, whatever the shape of the screen. The file has twice as many pixels each way. */
const SLIDE = {width: 1200, height: 675};
const SCALE = 2;
const MARGIN = 28;
const HEADER = 76;
const FOOTER = 62;

/** Past this the colours are a ramp, and a sample of it says as much. */
const MAX_SWATCHES = 8;

export interface Figure {
  paint: Painter;
  caption: string;
  /** The kinds of edge that the legend lists. */
  courses: Course[];
}

function drawLegend(
  context: Context,
  {blocks}: Analysis,
  courses: Course[],
  y: number
): void {
  let x = MARGIN;
  function entry(text: string, markWidth: number): void {
    drawText(context, text, {x: x + markWidth + 6, y}, {size: 13});
    context.font = font(13);
    x += markWidth + context.measureText(text).width + 22;
  }
  for (const block of evenSample([...blocks.sizes.keys()], MAX_SWATCHES)) {
    drawDisc(context, {x: x + 6, y}, 6, blockColor(block, blocks.k));
    entry(blockName(blocks, block), 12);
  }
  for (const course of courses) {
    drawArrow(context, {from: {x, y}, to: {x: x + 22, y}}, 1.5, COURSE_COLORS[course]);
    entry(courseName(blocks, course), 22);
  }
}

export function writePng(
  title: string,
  analysis: Analysis,
  figure: Figure
): Promise<Blob> {
  const {width, height} = SLIDE;
  const canvas = document.createElement('canvas');
  const context = freshContext(canvas, SLIDE, SCALE);
  context.fillStyle = PAPER;
  context.fillRect(0, 0, width, height);

  const maxWidth = width - 2 * MARGIN;
  drawText(context, title, {x: MARGIN, y: 32}, {size: 22, weight: 700, maxWidth});
  drawText(
    context,
    summary(analysis),
    {x: MARGIN, y: 58},
    {size: 14, color: MUTED, maxWidth}
  );
  drawText(
    context,
    figure.caption,
    {x: MARGIN, y: height - 20},
    {color: MUTED, maxWidth}
  );
  if (figure.courses.length > 0)
    drawLegend(context, analysis, figure.courses, height - 44);

  const inset = MARGIN - 8;
  const size = {width: width - 2 * inset, height: height - HEADER - FOOTER};
  context.translate(inset, HEADER);
  context.beginPath();
  context.rect(0, 0, size.width, size.height);
  context.clip();
  figure.paint(context, size);

  return new Promise((resolve, reject) =>
    canvas.toBlob(blob =>
      blob ? resolve(blob) : reject(new Error('the browser made no picture.'))
    )
  );
}
