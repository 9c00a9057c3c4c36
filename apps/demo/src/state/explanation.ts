import { effect, signal, untracked } from '@preact/signals';
import type { Problem } from '@switchcurve/model';
import type { Explanation } from '@switchcurve/scheduler';
import { type Failure, failureOf, inWorker, latestOnly } from '../worker/pool';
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

/** From now on, explains the selected cell. */
export function keepExplained(): void {
  const queue = latestOnly();
  effect(() => {
    const [shown, cell, isChosen] = [scheduled.value, selection.value, chosen.value !== undefined];
    const isCurrent = shown?.step === step.value;
    const outdated = new AbortController();
    untracked(() =>
      queue(async (cancelled) => {
        if (!shown || cell.unit >= shown.result.units.length) return;
        const isPinned =
          typeof shown.step.problem.units[cell.unit].status?.[cell.period] === 'boolean';
        const solves = isCurrent && !isPinned && (isChosen || isSmall(shown.step.problem));
        await explainCell(shown, cell, solves, outdated.signal, cancelled);
      }),
    );
    return () => outdated.abort();
  });
}

function isSmall({ units, demand }: Problem): boolean {
  return units.length * demand.length <= MOST_DECISIONS_UNASKED;
}

async function explainCell(
  { step: { problem, settings }, result }: Scheduled,
  cell: Selection,
  solves: boolean,
  outdated: AbortSignal,
  cancelled: AbortSignal,
): Promise<void> {
  const at = { unit: result.units[cell.unit].name, period: cell.period + 1 };
  let reasons: Why['reasons'] = [];
  const show = (reverse: Why['reverse']): void => {
    if (!outdated.aborted) why.value = { of: result, cell, reasons, reverse };
  };
  try {
    reasons = await inWorker((service) => service.reasonsFor(problem, result, at), cancelled);
    show(solves ? 'solving' : 'not asked');
    if (!solves || outdated.aborted) return;
    await new Promise((resume) => setTimeout(resume, SETTLING_MILLISECONDS));
    if (outdated.aborted) return;
    const reverse = await inWorker(
      (service) => service.explain(problem, result, at, settings),
      cancelled,
    );
    reasons = reverse.reasons;
    show(reverse);
  } catch (error) {
    show(failureOf(error));
  }
}
