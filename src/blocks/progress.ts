export interface Progress {
  phase: string;
  /** Rises from 0 to 1 over the whole call. */
  fraction: number;
}

/** Smaller steps are dropped, unless the listener has heard nothing for a while. */
const SMALLEST_STEP = 0.001;
const LONGEST_SILENCE_MS = 200;

/** A stretch of the whole call's progress, which never runs backward. */
export class Stage {
  private constructor(
    private readonly emit: (phase: string, fraction: number) => void,
    private readonly phase: string,
    private readonly from: number,
    private readonly to: number
  ) {}

  static root(listener?: (progress: Progress) => void): Stage {
    let last = {phase: '', fraction: -1, time: 0};
    function emit(phase: string, reached: number): void {
      const fraction = Math.max(reached, last.fraction);
      const time = Date.now();
      const isSmall = phase === last.phase && fraction < last.fraction + SMALLEST_STEP;
      if (isSmall && time < last.time + LONGEST_SILENCE_MS) return;
      last = {phase, fraction, time};
      listener?.({phase, fraction});
    }
    return new Stage(emit, 'prepare', 0, 1);
  }

  /** The part between two fractions of this stage, which starts now. */
  part(from: number, to: number, phase = this.phase): Stage {
    const part = new Stage(this.emit, phase, this.at(from), this.at(to));
    part.report(0);
    return part;
  }

  report(fraction: number): void {
    this.emit(this.phase, this.at(fraction));
  }

  /** For a loop that may end at any time: half way after `typical` calls, never done. */
  ticker(typical: number): () => void {
    let calls = 0;
    return () => this.report(++calls / (calls + typical));
  }

  private at(fraction: number): number {
    return this.from + Math.min(fraction, 1) * (this.to - this.from);
  }
}
