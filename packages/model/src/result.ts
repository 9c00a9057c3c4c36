import type { Time } from './problem';
import type { ResultDetails } from './result-details';
import type { Prices, Schedule } from './schedule';

/** The modules that did the work. */
export interface Modules {
  readonly engine: string;
  readonly dispatcher: string;
  readonly bounder: string;
  /** Set when `lowerBound` is only as true as this user's module. */
  readonly boundRestsOn?: string;
  /** How often each named module answered. Set where the options name one. */
  readonly calls?: ByRole;
  /** The time that each named module took. */
  readonly seconds?: ByRole;
}

/** A figure for the dispatcher and for the bounder, which is 0 for one that was not named. */
interface ByRole {
  readonly dispatcher: number;
  readonly bounder: number;
}

/** Why a problem has no schedule. */
export interface Cause {
  /** Counted from 1. */
  readonly period: number;
  readonly message: string;
  /** The rule that cannot be met, such as `demand`, `reserve` or `minimum-up`. */
  readonly constraint: string;
  readonly units: readonly string[];
  /** MW, or `null` where the rule is not one of power. */
  readonly shortfall: number | null;
}

/** The cost or bound that one stage of a solve ended with. */
export interface Stage {
  readonly name: string;
  /** In a result: the engine that ran it. */
  readonly engine?: string;
  readonly cost?: number;
  readonly lowerBound?: number;
  /** Of a stage that mends a commitment: how many on/off decisions it changed. */
  readonly changes?: number;
}

/** A priced rule that the schedule falls short of, in MW by period. */
export interface Shortfall {
  /** `line` is also an interface's overflow. */
  readonly kind: 'load' | 'reserve' | 'line';
  readonly name: string;
  readonly megawatts: readonly number[];
  /** At the top level of a result with scenarios: the one that falls short. */
  readonly scenario?: string;
}

interface Run {
  /** The problem's. */
  readonly times?: readonly Time[];
  /** The solve alone, without reading or writing. */
  readonly seconds: number;
  readonly modules: Modules;
  readonly warnings?: readonly string[];
}

/** A schedule that `verify` accepts. */
export interface Solved extends Run, Schedule, ResultDetails {
  readonly units: ResultDetails['units'];
  readonly renewables?: ResultDetails['renewables'];
  /** `optimal`: a gap of 1e-7 at most. `stopped`: short of the gap asked for. */
  readonly status: 'optimal' | 'within-gap' | 'stopped';
  readonly cost: number;
  /** `null` where none is proved. */
  readonly lowerBound: number | null;
  /** `(cost − lowerBound) / |cost|`, or `null` where that is not a number. */
  readonly gap: number | null;
  /** The cost of one more MWh of demand, or MW of reserve, with the commitment held. */
  readonly prices: Prices;
  /** The system's prices in the relaxation behind the bound, from which a later solve can start. */
  readonly boundPrices?: Pick<Prices, 'energy' | 'reserves'>;
  readonly shortfalls?: readonly Shortfall[];
  readonly stages?: readonly Stage[];
  /** With these, `cost` and `lowerBound` are expected costs, and outputs and prices are means. */
  readonly scenarios?: readonly ScenarioResult[];
  /** With scenarios, where the options ask for it. */
  readonly uncertainty?: Uncertainty;
}

/** Two expected costs to compare with that of the shared commitment. One that was not found is `null`. */
export interface Uncertainty {
  /** The mean forecast's commitment, tried on every scenario. */
  readonly meanForecast: {
    readonly cost: number | null;
    /** The scenarios that it is proved not to serve. */
    readonly unserved: readonly string[];
  };
  /** Each scenario with a commitment of its own. */
  readonly perfectForesight: { readonly cost: number | null; readonly lowerBound: number | null };
}

/** One scenario's whole schedule, under the commitment that serves them all. */
export interface ScenarioResult extends Schedule, ResultDetails {
  readonly name: string;
  /** The weights add up to 1. */
  readonly weight: number;
  readonly cost: number;
  readonly units: ResultDetails['units'];
  readonly renewables?: ResultDetails['renewables'];
  readonly prices: Prices;
  readonly shortfalls?: readonly Shortfall[];
}

/** Proved to have no schedule. */
export interface Infeasible extends Run {
  readonly status: 'infeasible';
  readonly causes: readonly Cause[];
}

/** Stopped with neither a schedule nor a proof that there is none. */
export interface Unknown extends Run {
  readonly status: 'unknown';
  readonly lowerBound: number | null;
}

/** What a solve returns. `status` tells the three apart. */
export type Result = Solved | Infeasible | Unknown;

/** A relative gap at or under this counts as optimal. */
export const OPTIMAL_GAP = 1e-7;

/** Whether a result has a schedule, and with it a cost and prices. */
export function hasSchedule(result: Result): result is Solved {
  return result.status !== 'infeasible' && result.status !== 'unknown';
}

/** `(cost − lowerBound) / |cost|`: 0 once the bound meets the cost, infinite while either is missing. */
export function relativeGap(cost: number, lowerBound: number): number {
  if (!Number.isFinite(cost)) return Infinity;
  return lowerBound >= cost ? 0 : (cost - lowerBound) / Math.abs(cost);
}
