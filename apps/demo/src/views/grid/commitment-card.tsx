import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { baseline } from '../../state/changes';
import { resultInView, viewed } from '../../state/scenarios';
import type { Step } from '../../state/session';
import { isStale } from '../../state/solving';
import { cardWidth, fit, inView, wantsRoom } from '../../state/timeline';
import { useWidth } from '../chart-box';
import { Card, Check } from '../controls';
import { PeriodSlider } from '../period-slider';
import { CommitmentGrid } from './commitment-grid';
import { type Order, ORDERS, sorted } from './orders';

const MOST_UNITS_WITHOUT_FILTERS = 20;

export function CommitmentCard({ step: { problem } }: { step: Step }): JSX.Element {
  const [search, setSearch] = useState('');
  const [onlyMoving, setOnlyMoving] = useState(false);
  const [order, setOrder] = useState<Order>('As listed');
  const holder = useRef<HTMLDivElement>(null);
  const width = useWidth(holder);
  useLayoutEffect(() => void (cardWidth.value = width), [width]);
  const result = viewed.value?.result;
  const before = isStale.value ? undefined : baseline.value && resultInView(baseline.value);
  const hasFilters = problem.units.length > MOST_UNITS_WITHOUT_FILTERS;

  const rows = useMemo(() => {
    const isNamed = (unit: number): boolean =>
      problem.units[unit].name.toLowerCase().includes(search.trim().toLowerCase());
    const moves = (unit: number): boolean =>
      result?.units
        .at(unit)
        ?.on.some(
          (state, period, on) =>
            state !== on[0] || state !== (before?.units.at(unit)?.on[period] ?? state),
        ) ?? true;
    return sorted(problem.units, result?.units, order).filter(
      (unit) => !hasFilters || (isNamed(unit) && (!onlyMoving || moves(unit))),
    );
  }, [problem, result, before, search, onlyMoving, order]);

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
  const tools = (
    <>
      {filters}
      <label class="check">
        Sort
        <select
          value={order}
          onChange={({ currentTarget }) => setOrder(currentTarget.value as Order)}
        >
          {Object.keys(ORDERS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
    </>
  );
  const { first, end } = inView.value;
  return (
    <Card name="commitment" heading="Commitment" hint="Click a cell to see why." tools={tools}>
      {fit.value !== 'roomy' && (
        <div class="horizon">
          {fit.value === 'thin' && (
            <Check
              label="Wider columns"
              checked={wantsRoom.value}
              onChange={(wants) => (wantsRoom.value = wants)}
            />
          )}
          {end - first < problem.demand.length && <PeriodSlider problem={problem} />}
        </div>
      )}
      <div ref={holder}>
        {width > 0 && <CommitmentGrid {...{ problem, result, before, rows }} />}
      </div>
      {rows.length === 0 && <p class="caption">No unit matches.</p>}
      <ul class="key">
        <li>
          <i class="cell on" /> On (MW), bolder near capacity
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
