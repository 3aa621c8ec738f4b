/** Milliseconds. A run that ends sooner shows no bar. */
const PATIENCE = 700;

const CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/** One line that is drawn over and over, on a terminal only. */
export class ProgressBar {
  private shown = '';
  private start: number;

  constructor(
    private terminal: Terminal,
    private now = Date.now
  ) {
    this.start = now();
  }

  /** For work that cannot tell how far it is. `isLong` shows it without the usual wait. */
  announce(label: string, isLong = false): void {
    if (isLong || this.now() - this.start >= PATIENCE) this.draw(`${label}…`);
  }

  update(label: string, fraction: number): void {
    if (this.now() - this.start < PATIENCE) return;
    const bar = '█'.repeat(Math.round(CELLS * fraction)).padEnd(CELLS, '░');
    this.draw(`${label} ${bar} ${Math.floor(100 * fraction)}%`);
  }

  clear(): void {
    this.draw('');
  }

  private draw(line: string): void {
    const {terminal} = this;
    if (!terminal.isTTY || process.env.TERM === 'dumb' || line === this.shown) return;
    this.shown = line;
    // A line that wrapped could not be cleared.
    terminal.write(CLEAR_LINE + line.slice(0, (terminal.columns || 80) - 1));
  }
}
