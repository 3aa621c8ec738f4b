import * as Plot from '@observablehq/plot';
import {parseHTML} from 'linkedom';
import type {Complex} from '../../src/linalg/complex.js';

/** From Okabe and Ito's palette, which holds up under colour blindness. */
export const COLOURS = {
  blue: '#0072b2',
  orange: '#e69f00',
  black: '#222222',
  grey: '#8a8a8a'
};

const MARGIN_TOP = 64;
const LEGEND_CHARACTER_WIDTH = 7;

/** Plot's own legends are HTML, which a standalone SVG file cannot hold. */
function heading(title: string, legend: Record<string, string>): Plot.Markish[] {
  const place = {frameAnchor: 'top-left', facet: 'super'} as const;
  let dx = 0;
  return [
    Plot.text([title], {...place, dy: 10 - MARGIN_TOP, fontSize: 15, fontWeight: 600}),
    ...Object.entries(legend).map(([name, fill]) => {
      const mark = Plot.text([`● ${name}`], {
        ...place,
        dx,
        dy: 33 - MARGIN_TOP,
        fill,
        fontWeight: 600
      });
      dx += LEGEND_CHARACTER_WIDTH * (name.length + 5);
      return mark;
    })
  ];
}

/** A standalone SVG file. `legend` gives each series its colour. */
export function plot(
  title: string,
  legend: Record<string, string>,
  {marks = [], ...options}: Plot.PlotOptions
): string {
  const {document} = parseHTML('<html></html>');
  const svg = Plot.plot({
    document,
    width: 720,
    height: 400,
    marginTop: MARGIN_TOP,
    marginLeft: 60,
    marginBottom: 45,
    color: {domain: Object.keys(legend), range: Object.values(legend)},
    ...options,
    marks: [...marks, ...heading(title, legend)]
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute(
    'style',
    `background: white; color: ${COLOURS.black}; font-size: 12px`
  );
  // Hundredths of a pixel are enough, and halve the file.
  return `${svg.outerHTML.replace(/(?<=\d\.\d{2})\d{5,}/g, '')}\n`;
}

export const CENTRED = {labelAnchor: 'center', labelArrow: 'none'} as const;

/** Spectra side by side in the unit disc, the k leading eigenvalues picked out. */
export function spectrumPlot(
  title: string,
  spectra: Record<string, Complex[]>,
  k: number
): string {
  const [leading, others] = [`the ${k} of largest modulus`, 'others'];
  const points = Object.entries(spectra).flatMap(([panel, values]) =>
    values.map((value, rank) => ({...value, panel, kind: rank < k ? leading : others}))
  );
  const circle = Array.from({length: 91}, (_, i) => [
    Math.cos((i * Math.PI) / 45),
    Math.sin((i * Math.PI) / 45)
  ]);
  const panels = Object.keys(spectra);
  const axis = {...CENTRED, domain: [-1.2, 1.2], ticks: [-1, 0, 1], tickFormat: 'd'};
  return plot(
    title,
    {[leading]: COLOURS.blue, [others]: COLOURS.grey},
    {
      width: 840,
      height: MARGIN_TOP + 45 + 760 / panels.length,
      marginRight: 20,
      x: {...axis, label: 'real part'},
      y: {...axis, label: 'imaginary part'},
      r: {type: 'identity'},
      fx: {domain: panels, label: null, padding: 0, tickPadding: -4},
      marks: [
        Plot.line(circle, {stroke: '#cccccc', strokeWidth: 1}),
        Plot.dot(points.toReversed(), {
          x: 're',
          y: 'im',
          fx: 'panel',
          fill: 'kind',
          r: ({kind}) => (kind === leading ? 4 : 1.5)
        })
      ]
    }
  );
}
