import { Point, RelaxedOptimum, Sample, Analysis } from '@switchcurve/switching-curves';
import * as Plot from '@observablehq/plot';
export { C as CurvesOptions, R as ReportOptions, c as curvesPage, a as curvesSvg, r as reportPage } from './report-page-BL7MIKA7.js';
import { Problem, Schedule, Prices, Progress } from '@switchcurve/model';

interface ChartOptions {
    /** A browser's, or any DOM's that can make SVG elements. */
    readonly document: Document;
    /** Pixels. Default 720. */
    readonly width?: number;
    /** Pixels, without the legend. Each chart has its own default. */
    readonly height?: number;
}
/** An SVG element. Its `scale('x')` and `scale('y')` turn values into pixels and back. */
type Chart = SVGSVGElement & Pick<Plot.Plot, 'scale'>;

/** The part of the plane in view. It always starts at α = 0. */
interface PlaneWindow {
    readonly minLambda: number;
    readonly maxLambda: number;
    readonly maxAlpha: number;
}

/** The thesis's views of one period. */
type CurveView = 
/** The curves and regions, with the trajectory and the optimum. */
'plane'
/** Load and reserve against λ at a fixed α. */
 | 'lambda'
/** The same against α at a fixed λ. */
 | 'alpha'
/** Reserve along the constant-load trajectory. */
 | 'trajectory'
/** Cost against reserve at that load. */
 | 'cost';
interface CurveSceneOptions {
    /** Default `plane`. */
    readonly view?: CurveView;
    /** The MW of load and reserve whose trajectory and optimum to mark. Default none. */
    readonly target?: {
        readonly load: number;
        readonly reserve: number;
    };
    /** Closes in on these points, such as a day's optima. Default: the whole plane. */
    readonly around?: readonly Point[];
}
/** All that one view has to work out. It is plain data, so a worker can make it for a page. */
interface CurveScene {
    readonly view: CurveView;
    readonly target: CurveSceneOptions['target'];
    readonly window: PlaneWindow;
    /** The target's load, or else half of what the fleet can give. */
    readonly load: number;
    /** The target and its prices, where it can be met. */
    readonly mark?: RelaxedOptimum & Pick<Sample, 'load' | 'reserve'>;
    /** The point that the sweeps pass through. */
    readonly through: Point;
    /** The view's sweep or trajectory. */
    readonly samples: readonly Sample[];
}
/** Takes time that grows with the square of the fleet. */
declare function curveScene(analysis: Analysis, options?: CurveSceneOptions): CurveScene;

interface CurveChartOptions extends ChartOptions, CurveSceneOptions {
    /** The name of a unit whose curve should stand out. */
    readonly highlight?: string;
    /** From `curveScene`, in place of `view`, `target` and `around`. Default: made from those. */
    readonly scene?: CurveScene;
}
/** A chart, and a sentence that says how to read it. */
interface CaptionedChart {
    readonly chart: Chart;
    readonly caption: string;
}
declare function curveChart(analysis: Analysis, options: CurveChartOptions): CaptionedChart;

/** To the cent, or to two figures where cents would hide it. */
declare function formatMoney(amount: number): string;
/** Four figures, and every figure before the point. */
declare function formatNumber(value: number): string;
/** A share as a percentage, to two figures. */
declare function formatPercent(share: number): string;

/** Gives a chart its own paper, light or dark as the viewer prefers, and returns it as an SVG file. */
declare function svgFile(chart: Chart): string;

interface TimeChartOptions extends ChartOptions {
    /** A period to mark, counted from 1. */
    readonly period?: number;
}

/**
 * A row for each unit, filled while it is on. A fleet too large to name is sorted by time on, so
 * that base load, cycling units and idle units each form a block.
 */
declare function commitmentChart(problem: Problem, schedule: Schedule, options: TimeChartOptions): Chart;

interface DispatchChartOptions extends TimeChartOptions {
    /** MW that the axis reaches at least, which holds it still while the demand is edited. */
    readonly reach?: number;
}
/**
 * Each unit's output, stacked from cheap to dear under the demand. A large fleet is grouped by its
 * cost at full output. With no schedule, it shows the demand against all that the fleet could give.
 */
declare function dispatchChart(problem: Problem, schedule: Schedule | undefined, options: DispatchChartOptions): Chart;

interface PriceChartOptions extends TimeChartOptions {
    /** Convex-hull prices, to draw beside the marginal ones. */
    readonly hullPrices?: Prices;
}
/** The price of energy, its range over the buses or areas, and each reserve that has a price. */
declare function priceChart(problem: Problem, prices: Prices, options: PriceChartOptions): Chart;

/** The best cost and the bound, closing in on each other as a solve goes on. */
declare function progressChart(history: readonly Progress[], options: ChartOptions): Chart;

/** The energy in all stores together, at the end of each period. */
declare function storageChart(problem: Problem, { storage }: Schedule, options: TimeChartOptions): Chart;

export { type CaptionedChart, type Chart, type ChartOptions, type CurveChartOptions, type CurveScene, type CurveSceneOptions, type CurveView, type DispatchChartOptions, type PriceChartOptions, type TimeChartOptions, commitmentChart, curveChart, curveScene, dispatchChart, formatMoney, formatNumber, formatPercent, priceChart, progressChart, storageChart, svgFile };
