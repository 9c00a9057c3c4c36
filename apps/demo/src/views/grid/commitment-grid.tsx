import type { Problem, Solved } from '@switchcurve/model';
import type { JSX } from 'preact';
import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { select, selection } from '../../state/changes';
import { inView, nameColumn } from '../../state/timeline';
import { togglePin } from '../inspector/pins';
import { periodName } from '../words';
import { cellId, GridRow, ROW_HEIGHT } from './grid-row';
import { HeaderRow } from './header-row';

interface GridProps {
  readonly problem: Problem;
  readonly result?: Solved;
  readonly before?: Solved;
  /** The indices of the units to show. */
  readonly rows: readonly number[];
}

const ROWS_IN_VIEW = 16;
const SPARE_ROWS = 6;
/** Thinner cells have no room for a gap between them. */
const NARROWEST_FRAMED_CELL = 9;

/** Only the cells in view exist. The grid holds the focus, and names its selected cell. */
export function CommitmentGrid({ problem, result, before, rows }: GridProps): JSX.Element {
  const grid = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const { unit, period } = selection.value;
  const periods = problem.demand.length;
  const { first, end, cellWidth } = inView.value;
  const { names, width: nameWidth } = nameColumn.value;
  const nameOf = useCallback((at: number) => periodName(problem, at), [problem.times]);

  const firstRow = Math.max(0, Math.min(topRow, rows.length - ROWS_IN_VIEW) - SPARE_ROWS);
  const shown = rows.slice(firstRow, firstRow + ROWS_IN_VIEW + 2 * SPARE_ROWS);
  const row = rows.indexOf(unit);

  useEffect(() => {
    const box = grid.current;
    if (!box || row < 0) return;
    const top = row * ROW_HEIGHT;
    box.scrollTop = within(box.scrollTop, top + 2 * ROW_HEIGHT - box.clientHeight, top);
  }, [row]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const toEnd = event.ctrlKey || event.metaKey;
    const moves: Record<string, [down: number, across: number]> = {
      ArrowUp: [-1, 0],
      ArrowDown: [1, 0],
      ArrowLeft: [0, -1],
      ArrowRight: [0, 1],
      PageUp: [-ROWS_IN_VIEW, 0],
      PageDown: [ROWS_IN_VIEW, 0],
      Home: [toEnd ? -Infinity : 0, -Infinity],
      End: [toEnd ? Infinity : 0, Infinity],
    };
    if (event.key in moves && rows.length > 0) {
      const [down, across] = moves[event.key];
      select({
        unit: rows[within(row + down, 0, rows.length - 1)],
        period: within(period + across, 0, periods - 1),
      });
    } else if (event.key.toLowerCase() === 'p' && !toEnd) togglePin();
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={grid}
      class={cellWidth < NARROWEST_FRAMED_CELL ? 'grid dense' : 'grid'}
      role="grid"
      tabIndex={0}
      aria-label="Commitment. Arrow keys move, and P pins the reverse or unpins."
      aria-rowcount={rows.length + 1}
      aria-colcount={periods + 1}
      aria-activedescendant={shown.includes(unit) ? cellId(unit, period) : undefined}
      style={`--cell:${cellWidth}px; --row:${ROW_HEIGHT}px; --name:${nameWidth}px; --rows:${ROWS_IN_VIEW + 1.5}`}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
      onClick={({ target }) => {
        const { dataset } = target as HTMLElement;
        if (dataset.unit) select({ unit: Number(dataset.unit), period: Number(dataset.period) });
      }}
    >
      <div
        role="rowgroup"
        style={{
          height: `${(rows.length + 1) * ROW_HEIGHT}px`,
        }}
      >
        <HeaderRow {...{ problem, first, end, cellWidth }} selected={period} />
        {shown.map((index, offset) => (
          <GridRow
            key={index}
            {...{ index, first, end, cellWidth }}
            label={names[index]}
            periodName={nameOf}
            row={firstRow + offset}
            unit={problem.units[index]}
            schedule={result?.units[index]}
            before={before?.units[index]}
            selected={index === unit ? period : undefined}
          />
        ))}
      </div>
    </div>
  );
}

function within(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}
