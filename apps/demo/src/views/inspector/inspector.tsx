import { batch } from '@preact/signals';
import { formatNumber } from '@switchcurve/charts';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { select, selection } from '../../state/changes';
import { withCopyOfUnit } from '../../state/edits';
import { type Why, why } from '../../state/explanation';
import { viewed } from '../../state/scenarios';
import { edit, type Step } from '../../state/session';
import { answer, isSolved, isStale, scheduled } from '../../state/solving';
import { Card, Tabs } from '../controls';
import { UnitEditor } from '../editing/unit-editor';
import { difference, during, money } from '../words';
import { Pins } from './pins';

const TABS = { why: 'Why', edit: 'Edit unit' };

/** The selected cell: why it is as it is, and the means to change it. */
export function Inspector({ step }: { step: Step }): JSX.Element | null {
  const [tab, setTab] = useState<keyof typeof TABS>('why');
  const { unit, period } = selection.value;
  if (unit >= step.problem.units.length) return null;

  const result = scheduled.value?.result;
  const { on, output } = viewed.value?.result.units[unit] ?? {};
  const state =
    !on || !output ? '' : on[period] ? `on at ${formatNumber(output[period])} MW` : 'off';
  const { name, status } = step.problem.units[unit];
  const verb = state && (isStale.value ? 'was' : 'is');
  const heading = `${name} ${verb} ${state} ${during(step.problem, period)}`;
  const known = why.value;
  const isOfThisCell =
    known?.of === result && known?.cell.unit === unit && known.cell.period === period;
  const addUnit = (): void =>
    batch(() => {
      edit(`A unit like ${name} added`, { problem: withCopyOfUnit(step.problem, unit) });
      select({ unit: step.problem.units.length, period });
      setTab('edit');
    });

  return (
    <Card name="inspector" heading={heading}>
      <button class="add" title={`It begins as a copy of ${name}`} onClick={addUnit}>
        Add a unit
      </button>
      <Tabs label="The selected unit" tabs={TABS} current={tab} onChange={setTab}>
        {tab === 'edit' ? (
          <UnitEditor step={step} index={unit} />
        ) : (
          <div class="why">
            <div class="reasons" aria-live="polite">
              {!result && <p>There is no schedule to explain yet.</p>}
              {isOfThisCell && known.reasons.map(({ text }) => <p key={text}>{text}</p>)}
            </div>
            {result && (
              <p class="reverse" aria-live="polite">
                {typeof status?.[period] === 'boolean' ? (
                  'This decision is pinned. Free it to let the scheduler choose.'
                ) : (
                  <Reverse
                    reverse={isOfThisCell ? known.reverse : 'solving'}
                    to={on?.[period] ? 'off' : 'on'}
                  />
                )}
              </p>
            )}
            <Pins />
          </div>
        )}
      </Tabs>
    </Card>
  );
}

function Reverse({ reverse, to }: { reverse: Why['reverse']; to: string }): JSX.Element {
  if (reverse === 'solving') return <>Solving again with it {to}…</>;
  if (reverse === 'not asked') {
    if (!isSolved(answer.value)) return <>This is the schedule from before the last edit.</>;
    return <button onClick={() => select({})}>Solve again with it {to}</button>;
  }
  if ('faults' in reverse) return <>The reverse could not be solved: {reverse.faults.join(' ')}</>;

  const { cost, costIfFlipped, note } = reverse;
  if (costIfFlipped === null)
    return (
      <>
        With it {to}, <strong>no schedule is feasible</strong>. {note && <small>{note}</small>}
      </>
    );
  if (costIfFlipped === undefined) return <>{note ?? `No schedule was found with it ${to}.`}</>;
  return (
    <>
      With it {to}, the whole schedule costs {money(costIfFlipped)} (
      <strong>{difference(costIfFlipped, cost)}</strong>). {note && <small>{note}</small>}
    </>
  );
}
