import type { Unit } from '@switchcurve/model';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { select } from '../../state/changes';
import { withUnit } from '../../state/edits';
import { edit, type Step } from '../../state/session';
import { Check } from '../controls';
import { type Field, fieldsOf } from './unit-fields';

const FIGURES_SHOWN = 8;

export function UnitEditor({
  step: { problem, source },
  index,
}: {
  step: Step;
  index: number;
}): JSX.Element {
  const unit = problem.units[index];
  const change = (did: string, to: Partial<Unit>): void => {
    select({});
    edit(`${unit.name}${did}`, { problem: withUnit(problem, index, to) });
  };
  const commit = (field: Field, input: HTMLInputElement): void => {
    if (!input.reportValidity()) return;
    const value = input.value === '' ? undefined : input.valueAsNumber;
    const what = field.label.replace(/ \(.*/, '').toLowerCase();
    change(`: ${what} set to ${value ?? field.whenEmpty}`, field.set(value));
  };
  const takeOut = (isOut: boolean): void => {
    const { available } = source.problem.units[index];
    if (isOut) change(' taken out', { available: 0 });
    else change(' put back', { available: available === 0 ? undefined : available });
  };

  return (
    <div class="editor">
      <div class="fields">
        {fieldsOf(unit).map((field) => (
          <label key={`${index} ${field.label}`}>
            {field.label}
            <NumberInput field={field} onCommit={(input) => commit(field, input)} />
          </label>
        ))}
        <div class="buttons">
          <Check label="Out of service" checked={unit.available === 0} onChange={takeOut} />
          <Check
            label="Must run"
            checked={unit.mustRun === true}
            onChange={(mustRun) => change(mustRun ? ' must run' : ' need not run', { mustRun })}
          />
        </div>
      </div>
    </div>
  );
}

/** Only writes to the input when the value changes, so that a render never undoes typing. */
function NumberInput({
  field,
  onCommit,
}: {
  field: Field;
  onCommit(input: HTMLInputElement): void;
}): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const text =
    field.value === undefined ? '' : String(Number(field.value.toPrecision(FIGURES_SHOWN)));
  useLayoutEffect(() => {
    if (input.current) input.current.value = text;
  }, [text]);
  return (
    <input
      ref={input}
      type="number"
      step="any"
      required={field.whenEmpty === undefined}
      placeholder={field.whenEmpty}
      onChange={({ currentTarget }) => onCommit(currentTarget)}
    />
  );
}
