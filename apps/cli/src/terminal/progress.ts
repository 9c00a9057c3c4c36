import { type Progress, relativeGap } from '@switchcurve/model';
import type { RollProgress } from '@switchcurve/scheduler';
import { duration, fixed, money, percent } from './numbers';
import { showStatus } from './output';

const MILLISECONDS_BETWEEN_REDRAWS = 100;
const BAR_COLUMNS = 24;

/** Shows the cost and the bound closing in or, for a roll, the periods going by. */
export function solveProgress():
  | ((progress: Partial<RollProgress> & Progress) => void)
  | undefined {
  if (!process.stderr.isTTY) return undefined;
  let drawn = performance.now();
  return ({ cost, lowerBound, seconds, periodsSolved, periods }) => {
    if (performance.now() - drawn < MILLISECONDS_BETWEEN_REDRAWS) return;
    drawn = performance.now();
    if (periods)
      return showProgressBar(periodsSolved ?? 0, periods, `periods, ${duration(seconds)}`);

    const shown = (value: number, format = money): string =>
      Number.isFinite(value) ? format(value) : '…';
    const gap = shown(relativeGap(cost, lowerBound), percent);
    showStatus(`${duration(seconds)}  cost ${shown(cost)}  bound ${shown(lowerBound)}  gap ${gap}`);
  };
}

export function showProgressBar(done: number, total: number, note: string): void {
  const filled = Math.floor((BAR_COLUMNS * done) / total);
  const bar = '█'.repeat(filled) + '░'.repeat(BAR_COLUMNS - filled);
  showStatus(`${bar} ${fixed(done, 0)} of ${fixed(total, 0)} ${note}`);
}
