import { Problem, Prices, Result } from '@switchcurve/model';

interface CurvesOptions {
    /** The period, from 1, whose trajectory and prices to mark. Default: the first's curves, unmarked. */
    readonly period?: number;
    /** Default: the problem's name. */
    readonly title?: string;
}
/** The plane of switching curves, as an SVG file. */
declare function curvesSvg(document: Document, problem: Problem, options?: CurvesOptions): string;
/** Every view of the switching curves, with their intercepts and regions, as one HTML file. */
declare function curvesPage(document: Document, problem: Problem, options?: CurvesOptions): string;

/** One unit's money over the horizon. */
interface UnitSettlement {
    readonly name: string;
    readonly revenue: number;
    readonly cost: number;
    readonly makeWhole: number;
    readonly lostOpportunity: number;
}
/** Why a unit is on or off in a period, counted from 1. */
type ReasonSource = (at: {
    unit: string;
    period: number;
}) => readonly {
    text: string;
}[];

/** Each part that is left out is left off the page. */
interface ReportOptions {
    /** Default: the problem's name. */
    readonly title?: string;
    readonly settlement?: readonly UnitSettlement[];
    readonly hullPrices?: {
        readonly prices: Prices;
        readonly lowerBound: number;
        /** As a share of the bound. */
        readonly tolerance: number;
    };
    /** Is only asked about the few starts and stops that the page lists. */
    readonly reasons?: ReasonSource;
    /** Shown with the result's own. */
    readonly warnings?: readonly string[];
}
/** A result of any status, as one HTML file that needs nothing else. */
declare function reportPage(document: Document, problem: Problem, result: Result, options?: ReportOptions): string;

export { type CurvesOptions as C, type ReportOptions as R, curvesSvg as a, curvesPage as c, reportPage as r };
