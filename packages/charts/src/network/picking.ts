import type { Position } from './layout';
import { AT_LIMIT } from './loading';
import type { MapPart, MapScene, Shape } from './scene';

const PIXELS_FROM_A_LINE = 9;
/** Among dots this small, a short line at its limit would be lost, so it is drawn and picked first. */
const CROWDED_RADIUS = 4;

export function isCrowded({ radius }: MapScene): boolean {
  return radius <= CROWDED_RADIUS;
}

/** The bus at this pixel, or else the nearest line within reach. */
export function partAt(scene: MapScene, pixel: Position): MapPart | undefined {
  const nearest = (
    kind: MapPart['kind'],
    distances: number[],
    reach: number,
  ): MapPart | undefined => {
    const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
    return least <= reach ? { kind, index: distances.indexOf(least) } : undefined;
  };
  const toLines = scene.lines.map((line) => distanceTo(line, pixel));
  const toFullLines = scene.lines.map(({ loading }, line) =>
    isCrowded(scene) && loading && loading.share >= AT_LIMIT ? toLines[line] : Infinity,
  );
  const toBuses = scene.buses.map((bus) => distanceTo(bus, pixel));
  return (
    nearest('line', toFullLines, PIXELS_FROM_A_LINE / 2) ??
    nearest('bus', toBuses, scene.radius + 2) ??
    nearest('line', toLines, PIXELS_FROM_A_LINE)
  );
}

function distanceTo({ ends: [[x1, y1], [x2, y2]] }: Shape, [x, y]: Position): number {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const along = Math.max(
    0,
    Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0),
  );
  return Math.hypot(x1 + along * dx - x, y1 + along * dy - y);
}
