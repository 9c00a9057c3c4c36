import { InputError, type PeriodLabels, type Problem } from '@switchcurve/model';
import { type Analysis, analyse } from '@switchcurve/switching-curves';
import { table, wrap } from '../terminal/layout';
import { count, fixed, money, percent } from '../terminal/numbers';
import { type Line, type Size, styled } from '../terminal/output';

interface PeriodReport {
  readonly period: number;
  readonly load: number;
  readonly reserve: number;
  readonly optimum: ReturnType<Analysis['relaxedOptimum']>;
  readonly trajectory: ReturnType<Analysis['trajectory']>;
}

export interface CurvesReport extends Partial<PeriodReport> {
  readonly curves: readonly { name: string; lambdaIntercept: number; alphaIntercept: number }[];
  readonly regions?: ReturnType<Analysis['regions']>;
}

export function curvesReport(
  problem: Problem,
  period: number | undefined,
  withRegions: boolean,
): CurvesReport {
  const analysis = analyse(problem, { period });
  return {
    curves: analysis.curves.map(({ name, lambdaIntercept, alphaIntercept }) => ({
      name,
      lambdaIntercept,
      alphaIntercept,
    })),
    ...(withRegions && { regions: analysis.regions() }),
    ...(period !== undefined && periodReport(analysis, period)),
  };
}

function periodReport(analysis: Analysis, period: number): PeriodReport {
  const { load, reserve = 0 } = analysis;
  if (load === undefined) throw new InputError('--period needs a case with a demand');
  const optimum = analysis.relaxedOptimum();
  return { period, load, reserve, optimum, trajectory: analysis.trajectory() };
}

export function curvesView(
  title: string,
  report: CurvesReport,
  labels: PeriodLabels,
  { columns }: Size,
): Line[] {
  const { curves, regions } = report;
  const rows = curves
    .toSorted((a, b) => a.lambdaIntercept - b.lambdaIntercept)
    .map((curve) => [curve.name, fixed(curve.lambdaIntercept, 4), fixed(curve.alphaIntercept, 4)]);
  const key = 'A unit is on above its curve. λ is the price of energy, and α that of capacity.';
  return [
    [styled('bold', `${title}: ${count(curves.length, 'switching curve')}`)],
    ...wrap(key, columns),
    '',
    ...table(['Unit', 'λ at α = 0', 'α at λ = 0'], rows),
    '',
    ...(regions ? regionLines(regions, columns) : ['Add --regions to list the regions.']),
    ...periodLines(report, labels, columns),
  ];
}

function regionLines(regions: NonNullable<CurvesReport['regions']>, columns: number): Line[] {
  const width = String(regions.length).length + 2;
  return [
    [styled('bold', `${count(regions.length, 'region')}, by the units that are on`)],
    ...regions.flatMap(({ on }, index) =>
      wrap(on.join(', ') || 'none', columns, String(index + 1).padEnd(width)),
    ),
  ];
}

function periodLines(
  { period = 1, load = 0, reserve = 0, optimum }: CurvesReport,
  labels: PeriodLabels,
  columns: number,
): Line[] {
  if (!optimum) return [];
  const needs = `${fixed(load, 1)} MW of load, ${fixed(reserve, 1)} MW of reserve`;
  const name = labels.name(period - 1);
  const heading: Line[] = [
    '',
    [styled('bold', `${name[0].toUpperCase()}${name.slice(1)}: ${needs}`)],
  ];
  if (optimum === 'infeasible') return [...heading, 'The units cannot meet this.'];

  const { lambda, alpha, cost, shares } = optimum;
  const on = shares.map(({ name, share }) => (share < 1 ? `${name} (${percent(share)})` : name));
  return [
    ...heading,
    `Relaxed optimum  λ = ${fixed(lambda, 4)}, α = ${fixed(alpha, 4)}, ${money(cost)} an hour`,
    ...wrap(on.join(', ') || 'none', columns, 'On               '),
  ];
}
