import { Problem, Result } from '@switchcurve/model';
import { C as CurvesOptions, R as ReportOptions } from './report-page-BL7MIKA7.js';

/** A light `document` for the charts, wherever there is no page: under Node, or in a web worker. */
declare function createDocument(): Document;
/** The plane of switching curves, as an SVG file. */
declare function curvesSvg(problem: Problem, options?: CurvesOptions): string;
/** Every view of the switching curves, with their intercepts and regions, as one HTML file. */
declare function curvesPage(problem: Problem, options?: CurvesOptions): string;
/** A result of any status, as one HTML file that needs nothing else. */
declare function reportPage(problem: Problem, result: Result, options?: ReportOptions): string;

export { CurvesOptions, ReportOptions, createDocument, curvesPage, curvesSvg, reportPage };
