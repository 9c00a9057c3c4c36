import type { Chart, ChartOptions } from '@switchcurve/charts';
import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';

interface ChartBoxProps {
  draw(size: ChartOptions): Chart;
  /** It is drawn again when one of these changes, or its width. */
  readonly inputs: readonly unknown[];
  /** Told the values under a click. */
  onPick?(x: number, y: number): void;
  /** Lies over the chart, in its pixels. */
  overlay?(chart: Chart): ComponentChildren;
}

/** A chart as wide as its place. */
export function ChartBox({ draw, inputs, onPick, overlay }: ChartBoxProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const width = useWidth(holder);
  const chart = useMemo(
    () => (width > 0 ? draw({ document, width }) : undefined),
    [width, ...inputs],
  );
  useLayoutEffect(() => holder.current?.replaceChildren(chart ?? ''), [chart]);

  const pick = ({ clientX, clientY }: MouseEvent): void => {
    if (!chart) return;
    const { left, top } = chart.getBoundingClientRect();
    onPick?.(toValue(chart, 'x', clientX - left), toValue(chart, 'y', clientY - top));
  };
  return (
    <div class={onPick ? 'chart picks' : 'chart'}>
      <div ref={holder} onClick={pick} />
      {chart && overlay?.(chart)}
    </div>
  );
}

export function toPixel(chart: Chart, axis: 'x' | 'y', value: number): number {
  return chart.scale(axis)?.apply(value);
}

export function toValue(chart: Chart, axis: 'x' | 'y', pixel: number): number {
  return chart.scale(axis)?.invert?.(pixel);
}

export function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => setWidth(element.current?.clientWidth ?? 0);
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return width;
}
