import {Display} from './display.js';
import {isTestable, type Source} from './model.js';
import {
  onSettingsChange,
  readSettings,
  showChosenK,
  writeSettings
} from './panels/controls.js';
import {byId} from './panels/dom.js';
import {setUpExports} from './panels/exports.js';
import {FIRST_SOURCE, onSourceChosen, showSource} from './panels/sources.js';
import * as status from './panels/status.js';
import {Steps} from './steps.js';
import {Tasks} from './tasks.js';

/** Keeps the picture in step with the controls. The newest wish always wins. */
export class Explorer {
  private display = new Display();
  private tasks = new Tasks(status.showActivity);
  private wanted = FIRST_SOURCE;
  private wish = new AbortController();

  start(): void {
    onSourceChosen(source => void this.update(source), status.showError);
    onSettingsChange(() => void this.update());
    byId('views').addEventListener('change', () => {
      if (this.display.view === 'spectrum') void this.update();
    });
    byId('cancel').addEventListener('click', () => {
      this.stop();
      this.revert();
      status.showMessage('Cancelled.', 'note');
    });
    byId('dismiss').addEventListener('click', status.hideMessage);
    setUpExports(this.display);
    void this.update();
  }

  private async update(source: Source = this.wanted): Promise<void> {
    this.wish.abort();
    const {signal} = (this.wish = new AbortController());
    const steps = new Steps(this.tasks, (this.wanted = source), readSettings(), signal);
    showSource(source);
    status.hideMessage();
    try {
      const analysis = await steps.analysis();
      this.display.show(analysis);
      showChosenK(analysis.blocks.k);
      status.showWarnings(analysis.blocks);
      status.showVerdict(null, analysis.blocks);
      if (isTestable(analysis.blocks))
        status.showVerdict(await steps.verdict(analysis.network), analysis.blocks);
      if (this.display.view === 'spectrum')
        this.display.showEigenvalues(await steps.spectrum(analysis));
    } catch (error) {
      if (signal.aborted) return;
      status.showError(source.name, error);
      this.revert();
    }
    if (!signal.aborted) this.stop();
  }

  private stop(): void {
    this.wish.abort();
    this.tasks.stop();
    status.showActivity(null);
  }

  /** Puts the controls back to what the picture shows. */
  private revert(): void {
    const {analysis} = this.display;
    if (!analysis) return;
    showSource((this.wanted = analysis.source));
    writeSettings(analysis.settings);
  }
}
