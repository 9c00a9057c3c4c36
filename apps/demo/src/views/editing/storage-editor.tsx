import type { Problem, Storage } from '@switchcurve/model';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withChange } from '../../state/edits';
import { scaled } from '../../state/fuels';
import { type Field, Fields, plainFields } from './fields';

export function StorageEditor({ problem }: { problem: Problem }): JSX.Element | null {
  const [index, setIndex] = useState(0);
  const { storage = [] } = problem;
  const store = storage.at(index);
  if (!store) return null;
  return (
    <div class="editor-row">
      <label>
        Store
        <select
          value={index}
          onChange={({ currentTarget }) => setIndex(currentTarget.selectedIndex)}
        >
          {storage.map(({ name }, at) => (
            <option key={name} value={at}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <Fields
        owner={store.name}
        fields={storageFields(store)}
        apply={(change) => ({ ...problem, storage: withChange(storage, index, change) })}
      />
    </div>
  );
}

function storageFields(store: Storage): Field<Partial<Storage>>[] {
  const { maxLevel, chargeEfficiency = 1, dischargeEfficiency = 1 } = store;
  const fields = plainFields(store, [
    ['maxDischarge', 'Discharge (MW)'],
    ['maxCharge', 'Charge (MW)'],
  ]);
  if (typeof maxLevel === 'number') {
    fields.push({
      label: 'Energy (MWh)',
      value: maxLevel,
      set: (to = 0) => resized(store, maxLevel, to),
    });
  }
  if (typeof chargeEfficiency === 'number' && typeof dischargeEfficiency === 'number') {
    fields.push({
      label: 'Round trip (%)',
      value: 100 * chargeEfficiency * dischargeEfficiency,
      set: (to = 100) => ({
        chargeEfficiency: Math.sqrt(to / 100),
        dischargeEfficiency: Math.sqrt(to / 100),
      }),
    });
  }
  return fields;
}

/** Its other levels keep their share of its size, so that a smaller store does not begin overfull. */
function resized(store: Storage, from: number, to: number): Partial<Storage> {
  const levels = (['minLevel', 'initialLevel', 'minFinalLevel', 'maxFinalLevel'] as const).flatMap(
    (key) => {
      const level = store[key];
      return level === undefined || from === 0
        ? []
        : [[key, level === from ? to : scaled(level, to / from)]];
    },
  );
  return { ...Object.fromEntries(levels), maxLevel: to };
}
