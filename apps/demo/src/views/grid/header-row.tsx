import type { JSX } from 'preact';
import { capitalised } from '../words';
import { PIXELS_PER_DIGIT, type RowProps } from './grid-row';

type HeaderProps = Pick<RowProps, 'noun' | 'first' | 'end' | 'cellWidth' | 'selected'>;

/** Numbers the periods, or every few of them where the cells are narrow. */
export function HeaderRow({ noun, first, end, cellWidth, selected }: HeaderProps): JSX.Element {
  const stride = Math.ceil((PIXELS_PER_DIGIT * (String(end).length + 1)) / cellWidth);
  return (
    <div role="row" aria-rowindex={1} class="hours">
      <div role="columnheader" style={{ marginRight: `${first * cellWidth}px` }}>
        {capitalised(noun)}
      </div>
      {Array.from({ length: end - first }, (_, offset) => first + offset + 1).map((number) => (
        <div
          key={number}
          role="columnheader"
          aria-colindex={number + 1}
          class={number - 1 === selected ? 'current' : undefined}
        >
          <span class={number % stride === 0 ? undefined : 'hidden'}>{number}</span>
        </div>
      ))}
    </div>
  );
}
