import type { Polyline } from '../frame/frame';
import { textWidth } from '../frame/text';
import type { PlaneWindow } from './window';

type Place = Polyline[number];

/** Finds room on the plane for labels: none over another, and off the path where that can be. */
export interface Labeller {
  /** Takes the first of these places that is free for this text. */
  place(candidates: Polyline, text: string): Place | undefined;
}

/** In pixels from the bottom left. */
type Box = Readonly<Record<'left' | 'right' | 'bottom' | 'top', number>>;

const HALF_LINE = 8;
const PADDING = 4;

export function createLabeller(
  { minLambda, maxLambda, maxAlpha }: PlaneWindow,
  width: number,
  height: number,
  path: Polyline,
): Labeller {
  const boxAround = (places: Polyline, across = 0, up = 0): Box => {
    const xs = places.map(([lambda]) => (width * (lambda - minLambda)) / (maxLambda - minLambda));
    const ys = places.map(([, alpha]) => (height * alpha) / maxAlpha);
    return {
      left: Math.min(...xs) - across,
      right: Math.max(...xs) + across,
      bottom: Math.min(...ys) - up,
      top: Math.max(...ys) + up,
    };
  };
  const underPath = path.slice(1).map((place, index) => boxAround([path[index], place]));
  const taken: Box[] = [];

  return {
    place(candidates, text) {
      const free = candidates
        .map((at) => ({ at, box: boxAround([at], textWidth(text) / 2 + PADDING, HALF_LINE) }))
        .filter(
          ({ box }) => box.left > 0 && box.right < width && box.bottom > 0 && box.top < height,
        )
        .filter(({ box }) => isClear(box, taken));
      const best = free.find(({ box }) => isClear(box, underPath)) ?? free.at(0);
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
