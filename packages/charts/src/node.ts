import type { Problem, Result } from '@switchcurve/model';
import { parseHTML } from 'linkedom/worker';
import * as curves from './pages/curves-page';
import * as report from './pages/report-page';

export type { CurvesOptions } from './pages/curves-page';
export type { ReportOptions } from './pages/report-page';

/** A light `document` for the charts, wherever there is no page: under Node, or in a web worker. */
export function createDocument(): Document {
  return parseHTML('<!doctype html><html><body></body></html>').document;
}

/** The plane of switching curves, as an SVG file. */
export function curvesSvg(problem: Problem, options?: curves.CurvesOptions): string {
  return curves.curvesSvg(createDocument(), problem, options);
}

/** Every view of the switching curves, with their intercepts and regions, as one HTML file. */
export function curvesPage(problem: Problem, options?: curves.CurvesOptions): string {
  return curves.curvesPage(createDocument(), problem, options);
}

/** A result of any status, as one HTML file that needs nothing else. */
export function reportPage(
  problem: Problem,
  result: Result,
  options?: report.ReportOptions,
): string {
  return report.reportPage(createDocument(), problem, result, options);
}
