import type {Display} from '../display.js';
import {runJob} from '../jobs/run-job.js';
import type {Analysis} from '../model.js';
import {writeCsv} from '../write-csv.js';
import {writePng} from '../write-png.js';
import {byId, download} from './dom.js';
import {showError} from './status.js';

export function setUpExports(display: Display): void {
  const writers: Record<string, (analysis: Analysis) => Blob | Promise<Blob>> = {
    png: analysis =>
      writePng(byId('title').innerText.trim(), analysis, display.figure(analysis)),
    gexf: analysis =>
      runJob('gexf', analysis, {signal: new AbortController().signal, onFraction() {}}),
    csv: writeCsv
  };

  for (const [format, write] of Object.entries(writers)) {
    const button = byId(`export-${format}`);
    button.addEventListener('click', async () => {
      const {analysis} = display;
      if (!analysis || button.ariaBusy === 'true') return;
      const {source} = analysis;
      const stem =
        'example' in source ? source.example : source.name.replace(/\.\w+$/, '');
      button.ariaBusy = 'true';
      try {
        download(await write(analysis), `${stem}-blocks.${format}`);
      } catch (error) {
        showError(`The ${format.toUpperCase()} export`, error);
      } finally {
        button.ariaBusy = 'false';
      }
    });
  }
}
