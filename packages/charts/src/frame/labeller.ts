import type { Polyline } from './frame';
import { textWidth } from './text';

type Place = Polyline[number];

/** Finds room for labels: none over another, and off the obstacles where that can be. */
export interface Labeller {
  /** Takes the first of these places that is free for this text. */
  place(candidates: Polyline, text: string): Place | undefined;
}

/** In pixels. */
type Box = Readonly<Record<'left' | 'right' | 'bottom' | 'top', number>>;

const HALF_LINE = 8;
const PADDING = 4;

/** Each obstacle is the box around some places. `toPixels` turns a place into pixels from a corner. */
export function createLabeller(
  width: number,
  height: number,
  obstacles: readonly Polyline[],
  toPixels = (place: Place): Place => place,
): Labeller {
  const boxAround = (places: Polyline, across = 0, up = 0): Box => {
    const [xs, ys] = [0, 1].map((axis) => places.map((place) => toPixels(place)[axis]));
    return {
      left: Math.min(...xs) - across,
      right: Math.max(...xs) + across,
      bottom: Math.min(...ys) - up,
      top: Math.max(...ys) + up,
    };
  };
  const avoided = obstacles.map((places) => boxAround(places));
  const taken: Box[] = [];

  return {
    place(candidates, text) {
      const free = candidates
        .map((at) => ({ at, box: boxAround([at], textWidth(text) / 2 + PADDING, HALF_LINE) }))
        .filter(
          ({ box }) => box.left > 0 && box.right < width && box.bottom > 0 && box.top < height,
        )
        .filter(({ box }) => isClear(box, taken));
      const best = free.find(({ box }) => isClear(box, avoided)) ?? free.at(0);
      if (best) taken.push(best.box);
      return best?.at;
    },
  };
}

function isClear({ left, right, bottom, top }: Box, others: readonly Box[]): boolean {
  return others.every(
    (box) => box.left >= right || left >= box.right || box.bottom >= top || bottom >= box.top,
  );
}
