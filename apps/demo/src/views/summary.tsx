import { formatNumber } from '@switchcurve/charts';
import { relativeGap } from '@switchcurve/model';
import type { JSX } from 'preact';
import { busy } from '../state/cases';
import { baseline, decisionsChanged } from '../state/changes';
import { canUndo, isEdited, reset, type Step, step, undo } from '../state/session';
import { answer, isSolved, running, scheduled } from '../state/solving';
import { difference, duration, during, gapText, money, STATUS } from './words';

/** The figures of the schedule in view, or of the solve under way, and what the last edit did. */
export function Summary(): JSX.Element {
  const live = running.value?.progress.at(-1);
  const given = answer.value ?? (live ? undefined : scheduled.value?.result);
  const solved = isSolved(given) ? given : undefined;
  const result = given && 'status' in given ? given : undefined;
  const status = result ? STATUS[result.status] : given ? 'Not solved' : 'Solving…';
  const figures = [
    ['Cost', money(solved?.cost ?? live?.cost)],
    ['Lower bound', money(solved?.lowerBound ?? live?.lowerBound)],
    ['Gap', gapText(live ? relativeGap(live.cost, live.lowerBound) : solved?.gap)],
    ['Time', duration(result?.seconds ?? live?.seconds)],
  ];

  return (
    <section class="summary" aria-label="Result">
      <dl>
        <div>
          <dt>Status</dt>
          <dd class={`status ${result?.status ?? ''}`}>{status}</dd>
        </div>
        {figures.map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <div class="change">
        <p role="status">{busy.value ?? <Change />}</p>
        <button onClick={undo} disabled={!canUndo.value}>
          Undo
        </button>
        <button onClick={reset} disabled={!isEdited.value}>
          Reset
        </button>
      </div>
    </section>
  );
}

function Change(): JSX.Element {
  const [now, shown, before] = [step.value, scheduled.value, baseline.value];
  if (!now?.label && now?.previous?.label) {
    return <>Undo goes back to {now.previous.source.title}, with your edits.</>;
  }
  if (!now?.label) {
    return <>Try it: drag the demand, move the reserve, or click a cell of the grid.</>;
  }
  const isOfThisEdit =
    shown?.step.previous === now.previous && (!answer.value || isSolved(answer.value));
  const flips =
    shown && before && isOfThisEdit ? decisionsChanged(before, shown.result) : undefined;
  return (
    <>
      <span>{now.label}</span>
      {shown && before && flips !== undefined && (
        <span>
          <strong>Cost {difference(shown.result.cost, before.cost)}</strong>,{' '}
          {flips === 0 ? 'no' : formatNumber(flips)} on/off {flips === 1 ? 'decision' : 'decisions'}{' '}
          changed
        </span>
      )}
    </>
  );
}

/** What the reader and the solver had to say about the case, and any priced shortfall. */
export function Warnings({ step: { source, problem } }: { step: Step }): JSX.Element | null {
  const result = scheduled.value?.result;
  const loadFirst = (result?.shortfalls ?? []).toSorted(
    (a, b) => Number(b.kind === 'load') - Number(a.kind === 'load'),
  );
  const shortfalls = loadFirst.map(({ kind, name, megawatts }) => {
    const worst = Math.max(...megawatts);
    const what = { load: 'Load not served', reserve: 'Reserve not held', line: 'Overload' }[kind];
    return `${what} (${name}): up to ${formatNumber(worst)} MW, ${during(problem, megawatts.indexOf(worst))}.`;
  });
  const lines = [...new Set([...shortfalls, ...source.warnings, ...(result?.warnings ?? [])])];
  if (lines.length === 0) return null;
  return (
    <details class="warnings">
      <summary>
        {lines[0]}
        {lines.length > 1 && ` (and ${formatNumber(lines.length - 1)} more)`}
      </summary>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </details>
  );
}
