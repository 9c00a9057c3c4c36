import { curveValue } from '@switchcurve/cost-models';
import type { Curve } from '@switchcurve/model';
import { type Findings, quote } from '../foreign/findings';
import type { Entry } from './tables';

const PIECEWISE = 1;
const POLYNOMIAL = 2;
const FIRST_PARAMETER = 4;

/** The cost of an hour, as the row gives it. `undefined` after a fault. */
export function readCurve(row: Entry<'gencost'>, findings: Findings): Curve | undefined {
  const fault = (message: string): undefined => void findings.fault(row.place, message);
  if (row.MODEL !== PIECEWISE && row.MODEL !== POLYNOMIAL) {
    return fault(`MODEL is ${row.MODEL}, but must be 1 (piecewise) or 2 (polynomial)`);
  }
  const count = row.NCOST * (row.MODEL === PIECEWISE ? 2 : 1);
  const cells = row.cells.slice(FIRST_PARAMETER);
  if (!Number.isInteger(row.NCOST) || row.NCOST < 1 || count > cells.length) {
    return fault(`NCOST is ${row.NCOST}, but ${cells.length} numbers follow it`);
  }
  const bad = cells.slice(0, count).find((cell) => !Number.isFinite(cell));
  if (bad !== undefined) return fault(`expected a number, but found ${quote(bad)}`);
  if (cells.slice(count).some((cell) => cell)) {
    findings.warn(row.place, 'the numbers past those that NCOST counts are ignored');
  }

  const values = cells.slice(0, count).map(Number);
  if (row.MODEL === PIECEWISE) {
    const points = Array.from(
      { length: row.NCOST },
      (_, k) => [values[2 * k], values[2 * k + 1]] as const,
    );
    const falls = points.some(([output], k) => k > 0 && output < points[k - 1][0]);
    return falls
      ? fault('the points must be in rising order of output')
      : { kind: 'piecewise', points };
  }
  const [noLoad, linear = 0, quadratic = 0, ...higher] = values.reverse();
  if (higher.some((term) => term !== 0)) return fault('a cost of degree 3 or more is not modelled');
  if (quadratic < 0) return fault('a negative quadratic cost is not modelled');
  return { kind: 'quadratic', noLoad, linear, quadratic };
}

/** MATPOWER runs the end pieces of a curve on to the generator's limits. */
export function covering(curve: Curve, min: number, max: number): Curve {
  if (curve.kind === 'quadratic') return curve;
  const at = (output: number): [number, number][] => [[output, curveValue(curve, output)]];
  const { points } = curve;
  return {
    kind: 'piecewise',
    points: [
      ...(min < points[0][0] ? at(min) : []),
      ...points,
      ...(max > points[points.length - 1][0] ? at(max) : []),
    ],
  };
}

/** The same costs, by the output above `origin`: g(P) = f(origin + P). */
export function measuredFrom(curve: Curve, origin: number): Curve {
  return curve.kind === 'quadratic'
    ? {
        ...curve,
        noLoad: curveValue(curve, origin),
        linear: curve.linear + 2 * curve.quadratic * origin,
      }
    : { kind: 'piecewise', points: curve.points.map(([output, cost]) => [output - origin, cost]) };
}
