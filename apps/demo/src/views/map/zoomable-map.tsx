import { type MapPart, networkMap, type NetworkMapOptions } from '@switchcurve/charts';
import type { LineResult, Prices, Problem } from '@switchcurve/model';
import { pointer, select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useWidth } from '../chart-box';

interface MapProps extends Pick<NetworkMapOptions, 'period' | 'layout' | 'highlight'> {
  readonly problem: Problem;
  readonly prices: Prices;
  readonly lines: readonly LineResult[];
  /** A part to bring into the middle, whenever this changes. */
  readonly sought?: MapPart;
  onPick(part: MapPart | undefined): void;
}

const MOST_ZOOM = 200;
const HEIGHTS = { small: 380, large: 600 } as const;
/** A network with more buses gets the large map, and a search closes in until about this many show. */
const FEW_BUSES = 40;

/** A plain wheel or a single finger scrolls the page, unless the map is zoomed in. */
function isForMap(this: HTMLDivElement, event: Event): boolean {
  if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey;
  if (event instanceof MouseEvent) return event.button === 0;
  return (event as TouchEvent).touches.length > 1 || zoomTransform(this).k > 1;
}

export function ZoomableMap(props: MapProps): JSX.Element {
  const { problem, prices, lines, period, layout = [], highlight, sought, onPick } = props;
  const holder = useRef<HTMLDivElement>(null);
  const width = useWidth(holder);
  const height = Math.min(width, layout.length > FEW_BUSES ? HEIGHTS.large : HEIGHTS.small);
  const [view, setView] = useState(zoomIdentity);

  const zooming = useMemo(() => {
    const frame: [[number, number], [number, number]] = [
      [0, 0],
      [width, height],
    ];
    return zoom<HTMLDivElement, unknown>()
      .scaleExtent([1, MOST_ZOOM])
      .extent(frame)
      .translateExtent(frame)
      .filter(isForMap)
      .on('zoom', ({ transform }) => setView(transform));
  }, [width, height]);
  const surface = (): ReturnType<typeof select<HTMLDivElement, unknown>> =>
    select(holder.current as HTMLDivElement);
  useEffect(() => void surface().call(zooming), [zooming]);

  const map = useMemo(() => {
    const options = { document, width, height, period, layout, highlight, zoom: view };
    return width > 0 ? networkMap(problem, { prices, lines }, options) : undefined;
  }, [problem, prices, lines, period, layout, highlight, width, view]);
  useLayoutEffect(() => holder.current?.replaceChildren(map?.chart ?? ''), [map]);

  useEffect(() => {
    if (!sought || !map) return;
    const [x, y] = view.invert([...map.pixelOf(sought)]);
    zooming.scaleTo(surface(), Math.max(view.k, Math.sqrt(layout.length / FEW_BUSES)));
    zooming.translateTo(surface(), x, y);
  }, [sought]);

  return (
    <div class="map">
      <div
        ref={holder}
        onClick={(event) => onPick(map?.partAt(...pointer(event, holder.current)))}
      />
      <div class="buttons">
        <button
          aria-label="Zoom in"
          disabled={view.k >= MOST_ZOOM}
          onClick={() => zooming.scaleBy(surface(), 2)}
        >
          +
        </button>
        <button
          aria-label="Zoom out"
          disabled={view.k <= 1}
          onClick={() => zooming.scaleBy(surface(), 0.5)}
        >
          −
        </button>
        <button disabled={view.k <= 1} onClick={() => zooming.transform(surface(), zoomIdentity)}>
          Whole map
        </button>
      </div>
    </div>
  );
}
