import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { baseline } from '../../state/changes';
import type { Step } from '../../state/session';
import { isStale, scheduled } from '../../state/solving';
import { Card, Check } from '../controls';
import { CommitmentGrid } from './commitment-grid';

const MOST_UNITS_WITHOUT_FILTERS = 20;

export function CommitmentCard({ step: { problem } }: { step: Step }): JSX.Element {
  const [search, setSearch] = useState('');
  const [onlyMoving, setOnlyMoving] = useState(false);
  const result = scheduled.value?.result;
  const before = isStale.value ? undefined : baseline.value;
  const hasFilters = problem.units.length > MOST_UNITS_WITHOUT_FILTERS;

  const rows = useMemo(() => {
    const isNamed = (unit: number): boolean =>
      problem.units[unit].name.toLowerCase().includes(search.trim().toLowerCase());
    const moves = (unit: number): boolean =>
      result?.units[unit].on.some(
        (state, period, on) =>
          state !== on[0] || state !== (before?.units[unit].on[period] ?? state),
      ) ?? true;
    return [...problem.units.keys()].filter(
      (unit) => !hasFilters || (isNamed(unit) && (!onlyMoving || moves(unit))),
    );
  }, [problem, result, before, search, onlyMoving]);

  const filters = hasFilters && (
    <>
      <Check label="Only units that switch" checked={onlyMoving} onChange={setOnlyMoving} />
      <input
        type="search"
        aria-label="Find a unit"
        placeholder="Find a unit"
        value={search}
        onInput={({ currentTarget }) => setSearch(currentTarget.value)}
      />
    </>
  );
  return (
    <Card name="commitment" heading="Commitment" hint="Click a cell to see why." tools={filters}>
      <CommitmentGrid {...{ problem, result, before, rows }} />
      {rows.length === 0 && <p class="caption">No unit matches.</p>}
      <ul class="key">
        <li>
          <i class="cell on" /> On, in MW; stronger nearer capacity
        </li>
        <li>
          <i class="cell" /> Off
        </li>
        <li>
          <i class="cell out" /> Out
        </li>
        <li>
          <i class="cell pinned" /> Pinned
        </li>
        <li>
          <i class="cell changed" /> Changed by the last edit
        </li>
      </ul>
    </Card>
  );
}
