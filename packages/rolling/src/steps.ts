import { joinPeriods, type Prices, slicePeriods, type System } from '@switchcurve/model';
import { joinParts, type Part } from './part';
import { cutIn, fadedIn } from './seam';
import { advance, type State } from './state';
import type { Stocks } from './stocks';
import type { Windows } from './windows';

interface Step {
  readonly part: Part;
  readonly faded: Prices;
  /** What it leaves. */
  readonly state: State;
  /** The bound's prices in the periods that its window saw past it. */
  readonly ahead: Prices;
}

/** The periods kept so far, in steps that can be taken back. */
export class Steps {
  readonly windows: Windows;
  private readonly system: System;
  private readonly stocks: Stocks;
  private readonly initial: State;
  private readonly steps: Step[] = [];

  constructor(system: System, stocks: Stocks, windows: Windows, initial: State) {
    this.system = system;
    this.stocks = stocks;
    this.windows = windows;
    this.initial = initial;
  }

  get state(): State {
    return this.steps.at(-1)?.state ?? this.initial;
  }

  /** A guess at the prices of the next periods. */
  get guess(): Prices | undefined {
    const ahead = this.steps.at(-1)?.ahead;
    return ahead?.energy.length ? ahead : undefined;
  }

  /** Keeps the first `count` periods of a part that begins where the steps end. */
  keep(found: Part, count: number): void {
    const { step, lookAhead } = this.windows;
    const { guess } = this;
    const part = { ...found, boundPrices: cutIn(found.boundPrices, guess, count) };
    const faded = fadedIn(found.boundPrices, guess);
    for (let from = 0; from < count; from += step) {
      const to = Math.min(from + step, count);
      const onward = slicePeriods(part.schedule, from, to + Math.max(1, lookAhead));
      this.steps.push({
        part: slicePeriods(part, from, to),
        faded: slicePeriods(faded, from, to),
        state: advance(this.system, this.stocks, this.state, onward, to - from),
        ahead: slicePeriods(found.boundPrices, to, to + lookAhead),
      });
    }
  }

  takeBack(count: number): void {
    this.steps.splice(-count);
  }

  /** The steps as they now stand, to be joined only if they are wanted. */
  snapshot(): () => Part | undefined {
    const parts = this.steps.map(({ part }) => part);
    return () => (parts.length > 0 ? joinParts(parts) : undefined);
  }

  /** The bound's prices again, with each window's fading into those of the next. */
  fadedPrices(): Prices {
    return joinPeriods(this.steps.map(({ faded }) => faded));
  }
}
