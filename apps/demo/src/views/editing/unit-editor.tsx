import type { Problem, Unit } from '@switchcurve/model';
import type { JSX } from 'preact';
import { select } from '../../state/changes';
import { withUnit } from '../../state/edits';
import { edit, type Step } from '../../state/session';
import { Check } from '../controls';
import { Fields } from './fields';
import { unitFields } from './unit-fields';

export function UnitEditor({
  step: { problem, source },
  index,
}: {
  step: Step;
  index: number;
}): JSX.Element {
  const unit = problem.units[index];
  const asOpened = source.problem.units.at(index);
  const apply = (to: Partial<Unit>): Problem => withUnit(problem, index, to);
  const change = (did: string, to: Partial<Unit>): void => {
    select({});
    edit(`${unit.name} ${did}`, { problem: apply(to) });
  };
  const takeOut = (isOut: boolean): void => {
    if (isOut) change('taken out', { available: 0 });
    else change('put back', { available: asOpened?.available || undefined });
  };
  const place = problem.network ? 'bus' : 'area';
  const places = problem.network?.buses ?? problem.areas ?? [];

  return (
    <div class="editor">
      <Fields owner={unit.name} fields={unitFields(unit)} apply={apply}>
        {/* Nothing else in the case refers to an added unit, so it is free to be renamed or moved. */}
        {!asOpened && (
          <label>
            Name
            <input
              type="text"
              required
              key={unit.name}
              defaultValue={unit.name}
              onChange={({ currentTarget: input }) =>
                input.reportValidity() && change(`renamed ${input.value}`, { name: input.value })
              }
            />
          </label>
        )}
        {!asOpened && places.length > 0 && (
          <label>
            {place === 'bus' ? 'Bus' : 'Area'}
            <select
              value={unit[place]}
              onChange={({ currentTarget: { value } }) =>
                change(`moved to ${value}`, { area: undefined, [place]: value })
              }
            >
              {places.map(({ name }) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
        )}
        <div class="buttons">
          <Check label="Out of service" checked={unit.available === 0} onChange={takeOut} />
          <Check
            label="Must run"
            checked={unit.mustRun === true}
            onChange={(mustRun) => change(mustRun ? 'must run' : 'need not run', { mustRun })}
          />
        </div>
      </Fields>
    </div>
  );
}
