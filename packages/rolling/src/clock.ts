import { type Control, createControl, type Outcome } from '@switchcurve/model';

/** The windows leave this share of the time for the bound and the final checks. */
const KEPT_BACK = 0.15;
/** A hard window may take this many even shares of the time that is to spare. */
const SHARES_FOR_ONE = 3;
/** At this gap, the first schedule ends a search. */
const ANY_SCHEDULE = 1;

type Solve = (control: Control) => Promise<Outcome>;

/** Shares a time limit among the windows, so that a slow one cannot leave the rest with none. */
export class Clock {
  private readonly control: Control;
  private readonly wanted: number;
  private readonly limit: number;
  private windowsBegun = 0;
  /** The seconds spent on windows that already had a schedule, which could have been saved. */
  private improving = 0;
  /** The seconds that the window in hand may take, or 0 if there is time only for a first schedule. */
  private allowance = Infinity;

  constructor(control: Control, gap: number) {
    this.control = control;
    this.wanted = gap;
    this.limit = control.secondsLeft();
  }

  /** What the window in hand aims at. */
  get gap(): number {
    return this.allowance > 0 ? this.wanted : ANY_SCHEDULE;
  }

  /** Begins a window, of so many that are left. */
  begin(windows: number): void {
    if (this.limit === Infinity) return;
    const left = this.control.secondsLeft();
    const least = (this.limit - left - this.improving) / Math.max(1, this.windowsBegun++);
    const spare = left - KEPT_BACK * this.limit - least * windows;
    const share = spare * Math.min(1, SHARES_FOR_ONE / windows);
    this.allowance = share > least ? least + share : 0;
  }

  /** Solves within the allowance. With no answer by then, it goes on to the first schedule. */
  async run(solve: Solve): Promise<Outcome> {
    const { allowance, control } = this;
    if (allowance > 0) {
      const outcome = await this.timed(this.wanted, allowance, solve);
      const isAnswered = outcome.incumbent || outcome.lowerBound === Infinity;
      if (isAnswered || allowance === Infinity || control.shouldStop()) return outcome;
    }
    return this.timed(ANY_SCHEDULE, Infinity, solve);
  }

  private async timed(gap: number, seconds: number, solve: Solve): Promise<Outcome> {
    const { control } = this;
    let found: number | undefined;
    const own = createControl({
      gap,
      timeLimitSeconds: Math.min(seconds, control.secondsLeft()),
      signal: control.signal,
      onProgress: ({ cost }) => void (cost < Infinity && (found ??= performance.now())),
    });
    const outcome = await solve({
      ...own,
      shouldStop: () => own.shouldStop() || control.shouldStop(),
    });
    if (found !== undefined && gap < ANY_SCHEDULE)
      this.improving += (performance.now() - found) / 1000;
    return outcome;
  }
}
