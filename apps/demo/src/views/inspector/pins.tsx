import type { JSX } from 'preact';
import { select, selection } from '../../state/changes';
import { withPin } from '../../state/edits';
import { edit, step } from '../../state/session';
import { viewed } from '../../state/scenarios';
import { during } from '../words';

const CHOICES = [
  [null, 'Free'],
  [true, 'Pin on'],
  [false, 'Pin off'],
] as const;

function currentPin(): boolean | null {
  const { unit, period } = selection.value;
  return step.value?.problem.units[unit].status?.[period] ?? null;
}

function pin(state: boolean | null): void {
  if (!step.value || state === currentPin()) return;
  const { problem } = step.value;
  const { unit, period } = selection.value;
  const did = state === null ? 'freed' : `pinned ${state ? 'on' : 'off'}`;
  select({});
  edit(`${problem.units[unit].name} ${did} ${during(problem, period)}`, {
    problem: withPin(problem, unit, period, state),
  });
}

/** Pins the selected cell to the reverse of what it is, or frees it if it is pinned. */
export function togglePin(): void {
  const { unit, period } = selection.value;
  pin(currentPin() === null ? viewed.value?.result.units.at(unit)?.on[period] !== 1 : null);
}

export function Pins(): JSX.Element {
  return (
    <div class="segments" role="group" aria-label="Pin this decision">
      {CHOICES.map(([state, label]) => (
        <button key={label} aria-pressed={currentPin() === state} onClick={() => pin(state)}>
          {label}
        </button>
      ))}
    </div>
  );
}
