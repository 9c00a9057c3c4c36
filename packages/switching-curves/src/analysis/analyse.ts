import { compile, FREE, InputError, type Problem } from '@switchcurve/model';
import type { Curve } from '../curve';
import { forcedStates, periodOf, restrict } from '../period';
import { crossingsOf } from './crossings';
import { namedCurve } from './named-curve';
import { regionPoints } from './regions';
import { type Plane, sweepAlpha, sweepLambda } from './sweeps';
import { optimumOf, trajectoryOf } from './trajectory';
import type { Analysis, Crossing, Point, Region, Sample, SwitchingCurve } from './types';

/** Which period to analyse. */
export interface AnalysisOptions {
  /** Counted from 1. Default 1. */
  readonly period?: number;
}

/** The window reaches this far past the last intercept. */
const MARGIN = 1.1;

/** The switching curves of one period, and the views that follow from them. It needs no demand. */
export function analyse(problem: Problem, { period = 1 }: AnalysisOptions = {}): Analysis {
  const plane = planeOf(problem, period);
  const shapes = runnableCurves(plane);
  const curves = shapes.map(({ name, curve }) => namedCurve(name, curve));
  const maxLambda = reach(curves.map((curve) => curve.lambdaIntercept));
  const maxAlpha = reach(curves.map((curve) => curve.alphaIntercept));
  const hasDemand = problem.demand.length > 0;
  const ownLoad = hasDemand ? plane.load + plane.baseLoad : undefined;

  const commitmentAt = ({ lambda, alpha }: Point): string[] =>
    curves.filter((curve) => curve.alphaAt(lambda) < alpha).map(({ name }) => name);
  const crossings = (): Crossing[] => allCrossings(shapes, curves);
  const trajectory = (load = ownLoad): Sample[] =>
    trajectoryOf(plane, finite('load', load), maxLambda);

  function regions(): Region[] {
    const cuts = [0, maxLambda, ...[...crossings(), ...plane.knots].map(({ lambda }) => lambda)];
    const inWindow = cuts.filter((lambda) => lambda >= 0 && lambda <= maxLambda);
    const geometry = shapes.map(({ curve }) => curve);
    // A large fleet's lists of names would fill the memory, so each is made when it is read.
    return regionPoints(geometry, inWindow, maxAlpha).map((inside) => ({
      get on() {
        return commitmentAt(inside);
      },
      inside,
    }));
  }

  return {
    load: ownLoad,
    reserve: hasDemand ? plane.reserve : undefined,
    curves,
    window: { maxLambda, maxAlpha },
    commitmentAt,
    crossings,
    regions,
    priorityOrder: (alpha = 0) =>
      curves
        .map(({ name, lambdaAt }) => ({ name, lambda: lambdaAt(finite('alpha', alpha)) }))
        .sort((a, b) => (a.lambda === b.lambda ? 0 : a.lambda - b.lambda)),
    relaxedOptimum: ({ load = ownLoad, reserve = plane.reserve } = {}) =>
      optimumOf(plane, finite('load', load), Math.max(0, finite('reserve', reserve))),
    trajectory,
    costAgainstReserve: (load) =>
      trajectory(load)
        .filter((sample, index, all) => sample.reserve !== all[index - 1]?.reserve)
        .map(({ reserve, cost, partlyOn }) => ({ reserve, cost, whole: partlyOn.length === 0 })),
    sweepLambda: (alpha = 0) => sweepLambda(plane, finite('alpha', alpha), maxLambda),
    sweepAlpha: (lambda) => sweepAlpha(plane, finite('lambda', lambda), maxAlpha),
  };
}

function planeOf(problem: Problem, period: number): Plane {
  const demand = problem.demand.length > 0 ? problem.demand : [0];
  if (!Number.isInteger(period) || period < 1 || period > demand.length) {
    throw new InputError(
      `period: expected a whole number from 1 to ${demand.length}, got ${period}`,
    );
  }
  const system = compile({ ...problem, demand });
  const fixings = new Int8Array(system.units.length).fill(FREE);
  for (const [unit, state] of forcedStates(system, period - 1)) fixings[unit] &&= state;
  const hour = periodOf(system, period - 1);
  restrict(hour, fixings);
  const names = problem.units.map(({ name }) => name);
  return { ...hour, baseLoad: system.load[period - 1] - hour.load, names, fixings };
}

interface Shape {
  readonly name: string;
  readonly curve: Curve;
}

function runnableCurves({ groups, names, fixings }: Plane): Shape[] {
  return groups
    .flatMap(({ members, curve }) => members.map((unit) => ({ unit, name: names[unit], curve })))
    .filter(({ unit, curve }) => fixings[unit] !== 0 && curve.capacity > 0)
    .sort((a, b) => a.unit - b.unit);
}

function allCrossings(shapes: readonly Shape[], curves: readonly SwitchingCurve[]): Crossing[] {
  const found: Crossing[] = [];
  shapes.forEach((first, a) => {
    for (let b = a + 1; b < shapes.length; b++) {
      const end = Math.min(curves[a].lambdaIntercept, curves[b].lambdaIntercept);
      for (const point of crossingsOf(first.curve, shapes[b].curve, end)) {
        found.push({ ...point, units: [first.name, shapes[b].name] });
      }
    }
  });
  return found.sort((a, b) => a.lambda - b.lambda);
}

function reach(intercepts: readonly number[]): number {
  return MARGIN * intercepts.reduce((most, each) => Math.max(most, each), 0) || 1;
}

function finite(name: string, value: number | undefined): number {
  if (value === undefined) throw new InputError(`${name}: give one, since there is no default`);
  if (!Number.isFinite(value)) throw new InputError(`${name}: expected a number, got ${value}`);
  return value;
}
