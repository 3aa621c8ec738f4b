import {FileError, lineCounter, quote} from '../file-error.js';

/** Steps through a text by sticky patterns, over white space and comments. */
export class Scanner {
  private offset = 0;
  private readonly lineAt: (offset: number) => number;

  /** `gap` matches one run of white space or one comment. */
  constructor(
    private readonly text: string,
    private readonly gap: RegExp
  ) {
    this.lineAt = lineCounter(text);
    this.skipGaps();
  }

  get line(): number {
    return this.lineAt(Math.min(this.offset, this.text.length - 1));
  }

  get isAtEnd(): boolean {
    return this.offset === this.text.length;
  }

  /** The text that matches here, without the gaps after it. */
  takeExactly(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return undefined;
    const token = this.text.slice(this.offset, pattern.lastIndex);
    this.offset = pattern.lastIndex;
    return token;
  }

  take(pattern: RegExp): string | undefined {
    const token = this.takeExactly(pattern);
    if (token !== undefined) this.skipGaps();
    return token;
  }

  skipGaps(): void {
    while (this.takeExactly(this.gap));
  }

  fail(expected: string): never {
    const [next] = this.text.slice(this.offset, this.offset + 30).split('\n');
    throw new FileError(
      this.isAtEnd
        ? `expected ${expected}, but the file ends. Was it cut short?`
        : `expected ${expected}, but found ${quote(next)}.`,
      this.line
    );
  }
}
