import { effect, signal, untracked } from '@preact/signals';
import type { Explanation } from '@switchcurve/scheduler';
import { latestOnly } from '../worker/latest-only';
import { type Failure, failureOf, inWorker } from '../worker/pool';
import { selection } from './changes';
import { chosen, type Selection, step } from './session';
import { type Scheduled, scheduled } from './solving';

/** What is known of one cell. The reasons come at once, and the reverse takes a solve. */
export interface Why {
  readonly of: Scheduled['result'];
  readonly cell: Selection;
  readonly reasons: Explanation['reasons'];
  readonly reverse: Explanation | Failure | 'solving' | 'not asked';
}

export const why = signal<Why | undefined>();

/** A case with more on/off decisions is only solved again for a cell that the user chose. */
const MOST_DECISIONS_UNASKED = 300;
/** Arrow keys and drags pass through many cells and schedules on their way. */
const SETTLING_MILLISECONDS = 150;

/** Apart, so that a cell's reasons never wait for the solve of the cell before. */
const [queueReasons, queueReverse] = [latestOnly(), latestOnly()];

/** From now on, explains the selected cell. */
export function keepExplained(): void {
  effect(() => {
    const [shown, cell] = [scheduled.value, selection.value];
    const outdated = new AbortController();
    queueReverse(async () => {});
    if (shown && cell.unit < shown.result.units.length) {
      const solves = isWorthSolving(shown, cell);
      untracked(() => explainCell(shown, cell, solves, outdated.signal));
    }
    return () => outdated.abort();
  });
}

function isWorthSolving(shown: Scheduled, { unit, period }: Selection): boolean {
  const { units, demand } = shown.step.problem;
  const isPinned = typeof units[unit].status?.[period] === 'boolean';
  const isWanted =
    chosen.value !== undefined || units.length * demand.length <= MOST_DECISIONS_UNASKED;
  return shown.step === step.value && isWanted && !isPinned;
}

function explainCell(
  { step: { problem, settings }, result }: Scheduled,
  cell: Selection,
  solves: boolean,
  outdated: AbortSignal,
): void {
  const at = { unit: result.units[cell.unit].name, period: cell.period + 1 };
  let reasons: Why['reasons'] = [];
  const show = (reverse: Why['reverse']): void => {
    if (!outdated.aborted) why.value = { of: result, cell, reasons, reverse };
  };
  const solveReverse = async (signal: AbortSignal): Promise<void> => {
    const reverse = await inWorker(
      (service) => service.explain(problem, result, at, settings),
      signal,
    ).catch(failureOf);
    if ('reasons' in reverse) reasons = reverse.reasons;
    show(reverse);
  };

  queueReasons(async () => {
    try {
      reasons = await inWorker((service) => service.reasonsFor(problem, result, at));
    } catch (error) {
      return show(failureOf(error));
    }
    show(solves ? 'solving' : 'not asked');
    if (solves)
      setTimeout(() => outdated.aborted || queueReverse(solveReverse), SETTLING_MILLISECONDS);
  });
}
