import { type Progress, relativeGap } from '@switchcurve/model';
import type { RollProgress } from '@switchcurve/scheduler';
import { duration, fixed, money, percent } from './numbers';
import { complain, showStatus } from './output';

const MILLISECONDS_BETWEEN_REDRAWS = 100;
const BAR_COLUMNS = 24;

type Listener = (progress: Partial<RollProgress> & Progress) => void;

/** On a terminal, it shows how a solve is going. With `--progress`, it tells another program. */
export function solveProgress(flags: { readonly progress?: boolean }): Listener | undefined {
  if (!flags.progress && !process.stderr.isTTY) return undefined;
  // A program is told of the first news at once. A person is spared it in a brief solve.
  let shown = flags.progress ? -Infinity : performance.now();
  return (progress) => {
    if (performance.now() - shown < MILLISECONDS_BETWEEN_REDRAWS) return;
    shown = performance.now();
    (flags.progress ? tell : draw)(progress);
  };
}

/** JSON writes a cost, bound or gap that is not yet finite as `null`. */
const tell: Listener = ({ seconds, cost, lowerBound, periodsSolved, periods }) => {
  const gap = relativeGap(cost, lowerBound);
  complain(
    `progress: ${JSON.stringify({ seconds, cost, lowerBound, gap, periodsSolved, periods })}`,
  );
};

/** The cost and the bound closing in or, for a roll, the periods going by. */
const draw: Listener = ({ cost, lowerBound, seconds, periodsSolved, periods }) => {
  if (periods) return showProgressBar(periodsSolved ?? 0, periods, `periods, ${duration(seconds)}`);
  const shown = (value: number, format = money): string =>
    Number.isFinite(value) ? format(value) : '…';
  const gap = shown(relativeGap(cost, lowerBound), percent);
  showStatus(`${duration(seconds)}  cost ${shown(cost)}  bound ${shown(lowerBound)}  gap ${gap}`);
};

export function showProgressBar(done: number, total: number, note: string): void {
  const filled = Math.floor((BAR_COLUMNS * done) / total);
  const bar = '█'.repeat(filled) + '░'.repeat(BAR_COLUMNS - filled);
  showStatus(`${bar} ${fixed(done, 0)} of ${fixed(total, 0)} ${note}`);
}
