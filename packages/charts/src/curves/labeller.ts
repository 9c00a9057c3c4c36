import type { Polyline } from '../frame/frame';
import { textWidth } from '../frame/text';
import type { PlaneWindow } from './window';

/** Finds room on the plane for labels, none over another or over the path to avoid. */
export interface Labeller {
  /** Takes the first of these places that is free for this text. */
  place(candidates: Polyline, text: string): Polyline[number] | undefined;
}

const HALF_LINE = 8;
const PADDING = 4;

export function createLabeller(
  { minLambda, maxLambda, maxAlpha }: PlaneWindow,
  width: number,
  height: number,
  avoid: Polyline,
): Labeller {
  const toPixels = ([lambda, alpha]: Polyline[number]): [number, number] => [
    (width * (lambda - minLambda)) / (maxLambda - minLambda),
    (height * alpha) / maxAlpha,
  ];
  const path = avoid.map(toPixels);
  const taken = path.slice(1).map(([x, y], index) => {
    const [fromX, fromY] = path[index];
    return {
      left: Math.min(x, fromX),
      right: Math.max(x, fromX),
      bottom: Math.min(y, fromY),
      top: Math.max(y, fromY),
    };
  });

  return {
    place(candidates, text) {
      const half = textWidth(text) / 2 + PADDING;
      for (const candidate of candidates) {
        const [x, y] = toPixels(candidate);
        const [left, right, bottom, top] = [x - half, x + half, y - HALF_LINE, y + HALF_LINE];
        const isInside = left > 0 && right < width && bottom > 0 && top < height;
        const isTaken = taken.some(
          (box) => box.left < right && left < box.right && box.bottom < top && bottom < box.top,
        );
        if (!isInside || isTaken) continue;
        taken.push({ left, right, bottom, top });
        return candidate;
      }
      return undefined;
    },
  };
}
