import { type Unit, type UnitSchedule, valueAt } from '@switchcurve/model';
import { Component, type JSX } from 'preact';

export const ROW_HEIGHT = 24;

export interface RowProps {
  readonly index: number;
  /** Its place among the rows that pass the filters. */
  readonly row: number;
  readonly unit: Unit;
  readonly schedule?: UnitSchedule;
  readonly before?: UnitSchedule;
  /** Its name, cut to fit. */
  readonly label: string;
  periodName(period: number): string;
  /** The periods in view, from `first` up to but not including `end`. */
  readonly first: number;
  readonly end: number;
  readonly cellWidth: number;
  /** The selected period, if the selected cell is in this row. */
  readonly selected?: number;
}

const PIXELS_PER_DIGIT = 7;

export function cellId(unit: number, period: number): string {
  return `cell-${unit}-${period}`;
}

/** A class, for `shouldComponentUpdate`: a scroll then only renders the rows that come into view. */
export class GridRow extends Component<RowProps> {
  override shouldComponentUpdate(next: RowProps): boolean {
    return (Object.keys(next) as (keyof RowProps)[]).some((key) => next[key] !== this.props[key]);
  }

  render(props: RowProps): JSX.Element {
    const { row, unit, label, first, end, selected } = props;
    return (
      <div role="row" aria-rowindex={row + 2} style={{ top: `${(row + 1) * ROW_HEIGHT}px` }}>
        <div
          role="rowheader"
          aria-colindex={1}
          class={selected === undefined ? undefined : 'current'}
          title={unit.name}
          aria-label={unit.name}
        >
          {label}
        </div>
        {Array.from({ length: end - first }, (_, offset) => cell(props, first + offset))}
      </div>
    );
  }
}

function cell(props: RowProps, period: number): JSX.Element {
  const { index, unit, schedule, before, periodName, cellWidth, selected } = props;
  const isOn = schedule?.on[period] === 1;
  const output = schedule?.output[period] ?? 0;
  const available = valueAt(unit.available ?? unit.maxOutput, period);
  const states = {
    on: isOn,
    out: !isOn && (available === 0 || available < valueAt(unit.minOutput, period)),
    pinned: typeof unit.status?.[period] === 'boolean',
    changed: before !== undefined && before.on[period] !== schedule?.on[period],
  };
  const holding = Object.entries(states).flatMap(([state, holds]) => (holds ? state : []));
  const digits = String(Number(output.toFixed(output < 10 ? 1 : 0)));
  const state = isOn ? `on at ${digits} MW` : schedule ? 'off' : 'not scheduled';
  const label = [`${unit.name}, ${periodName(period)}: ${state}`, ...holding.slice(Number(isOn))];

  return (
    <div
      key={period}
      id={cellId(index, period)}
      role="gridcell"
      aria-colindex={period + 2}
      aria-selected={selected === period}
      aria-label={label.join(', ')}
      class={['cell', ...holding].join(' ')}
      data-unit={index}
      data-period={period}
      style={
        isOn ? `--loading:${(output / valueAt(unit.maxOutput, period) || 0).toFixed(2)}` : undefined
      }
    >
      {isOn && cellWidth >= PIXELS_PER_DIGIT * Math.max(3, digits.length) + 2 && digits}
    </div>
  );
}
