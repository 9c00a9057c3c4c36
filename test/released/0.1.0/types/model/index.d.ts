import * as z from 'zod';

interface UnitSchedule {
    readonly name: string;
    /** 1 or 0 in each period. */
    readonly on: readonly number[];
    /** MW in each period. */
    readonly output: readonly number[];
}
interface StorageSchedule {
    readonly name: string;
    readonly charge: readonly number[];
    readonly discharge: readonly number[];
    /** MWh at the end of each period. */
    readonly level: readonly number[];
}
/** How the other units would make up for the units lost in one contingency. */
interface Recovery {
    readonly contingency: string;
    /** Extra MW of output. A unit that adds nothing may be left out. */
    readonly units: readonly {
        readonly name: string;
        readonly pickup: readonly number[];
    }[];
}
/** What everything but the units does, in MW by period. A list is left out where the problem has none. */
interface ResourceSchedule {
    readonly renewables?: readonly {
        readonly name: string;
        readonly output: readonly number[];
    }[];
    readonly storage?: readonly StorageSchedule[];
    readonly flexibleLoads?: readonly {
        readonly name: string;
        readonly served: readonly number[];
    }[];
    /** Flows between areas, in a problem without a network. */
    readonly ties?: readonly {
        readonly name: string;
        readonly flow: readonly number[];
    }[];
    /** Load not served at a bus or an area, or at `system` in a problem with neither. Only where there is some. */
    readonly shed?: readonly {
        readonly name: string;
        readonly load: readonly number[];
    }[];
    readonly recoveries?: readonly Recovery[];
}
/** Every decision. Line flows, reserve held and the cost follow from it. */
interface Schedule extends ResourceSchedule {
    readonly units: readonly UnitSchedule[];
}
interface LocalPrices {
    readonly name: string;
    readonly energy: readonly number[];
}
/** Prices by period: per MWh for energy, and per MW held for an hour for reserve. */
interface Prices {
    /** With buses or areas, their average weighted by positive demand, or plain where there is none. */
    readonly energy: readonly number[];
    /** One entry for each reserve product, in the problem's order. */
    readonly reserves?: readonly {
        readonly name: string;
        readonly price: readonly number[];
    }[];
    /** In the problem's order, where it has a network. */
    readonly buses?: readonly LocalPrices[];
    /** In the problem's order, where it has areas and no network. */
    readonly areas?: readonly LocalPrices[];
}

/** One value for every period, or a value for each. */
type Series = number | readonly number[];
/** `noLoad + linear·P + quadratic·P²` for an hour at P MW. `quadratic` is never negative. */
interface QuadraticCurve {
    readonly kind: 'quadratic';
    readonly noLoad: number;
    readonly linear: number;
    readonly quadratic: number;
}
/**
 * Straight lines between points, in rising order of output, that cover the unit's limits.
 * A point may be repeated. A single point serves a unit whose limits are equal.
 */
interface PiecewiseCurve {
    readonly kind: 'piecewise';
    /** `[MW, value of an hour at that output]` */
    readonly points: readonly (readonly [output: number, value: number])[];
}
type Curve = QuadraticCurve | PiecewiseCurve;
/** An hour at P MW costs `fuelPrice·fuel(P) + variableCost·P`. */
interface HeatRateCost {
    readonly kind: 'heat-rate';
    /** Fuel burnt in an hour, in any unit, such as MMBtu. */
    readonly fuel: Curve;
    readonly fuelPrice: Series;
    /** Per MWh. Default 0. */
    readonly variableCost?: number;
}
type RunningCost = Curve | HeatRateCost;
/** The last step whose `afterHours` the time off has reached, or else the first. Costs never fall. */
interface SteppedStartCost {
    readonly kind: 'stepped';
    readonly steps: readonly {
        readonly afterHours: number;
        readonly cost: number;
    }[];
}
/**
 * After t hours off, `fixed + cold·(1 − e^(−t/timeConstantHours))`, or
 * `fixed + bankingPerHour·t` where that is given and cheaper.
 */
interface CoolingStartCost {
    readonly kind: 'cooling';
    readonly fixed: number;
    readonly cold: number;
    readonly timeConstantHours: number;
    readonly bankingPerHour?: number;
}
/** After t hours off, `fixed + perHour·t`. It has no ceiling, so the unit needs `initialHours`. */
interface BankingStartCost {
    readonly kind: 'banking';
    readonly fixed: number;
    readonly perHour: number;
}
type StartCost = number | SteppedStartCost | CoolingStartCost | BankingStartCost;
/** Where a resource connects: a bus if the problem has a network, else an area if it has areas. */
interface Located {
    readonly bus?: string;
    readonly area?: string;
}
/** A generating unit that is either on or off in each period. Power is in MW. */
interface Unit extends Located {
    readonly name: string;
    readonly minOutput: Series;
    readonly maxOutput: Series;
    /** One running cost, or a curve for each period. */
    readonly cost: RunningCost | readonly Curve[];
    readonly startCost?: StartCost;
    readonly stopCost?: number;
    /** Rounded up to whole periods. It holds to the end of the horizon and no further. */
    readonly minUpHours?: number;
    readonly minDownHours?: number;
    /**
     * Hours on (+) or off (−) before period 1; never 0. Left out, the unit has long been as
     * `initialOutput` implies or, without that too, as it is in period 1.
     */
    readonly initialHours?: number;
    /** Left out, no ramp and no stop cap ties period 1 to the past. */
    readonly initialOutput?: number;
    /**
     * MW per hour, between two periods on. Where the unit's minimum rises, or its capacity falls,
     * by more than a period's ramp, that period's ramp widens to the size of the change. Before
     * period 1, both limits count as `initialOutput`.
     */
    readonly rampUp?: number;
    readonly rampDown?: number;
    /** The most output, and output plus reserve, in the first period on. */
    readonly startLimit?: number;
    /** The most output in the last period on. */
    readonly stopLimit?: number;
    /** The most output plus reserve in the last period on. Default `stopLimit`, and never less. */
    readonly stopCeiling?: number;
    /**
     * The capacity that outages and deratings leave. Zero, or less than `minOutput`, is an outage:
     * the unit is off, and its stop is free of the minimum up time and the stop caps.
     */
    readonly available?: Series;
    /** On in every period, but for an outage and the minimum down time from that outage's start. */
    readonly mustRun?: boolean;
    /** For each period: on, off, or `null` for free. A clash with another rule is infeasible. */
    readonly status?: readonly (boolean | null)[];
    /** For each period: that output exactly, with no reserve; 0 for off; or `null` for free. */
    readonly fixedOutput?: readonly (number | null)[];
    /** Over the horizon. */
    readonly maxStarts?: number;
    readonly maxStops?: number;
    /** MWh over the horizon. */
    readonly maxEnergy?: number;
    readonly plant?: string;
    /** The unit delivers `output / penaltyFactor`. Its reserve is not scaled. Default 1. */
    readonly penaltyFactor?: number;
}

interface Bus {
    readonly name: string;
    /** MW. The buses' demands add up to the problem's. Default 0. */
    readonly demand?: Series;
    readonly area?: string;
}
/** Carries `baseMva·(θ_from − θ_to − phaseShift) / (reactance·tapRatio)` MW, with θ in radians. */
interface Line {
    readonly name: string;
    readonly from: string;
    readonly to: string;
    /** Per unit. Never 0; negative for series compensation. */
    readonly reactance: number;
    /** Default 1. */
    readonly tapRatio?: number;
    readonly phaseShiftDegrees?: number;
    /** MW, either way. Left out, there is none. */
    readonly limit?: Series;
    /** MW after a contingency. Default `limit`; `null` for none. */
    readonly emergencyLimit?: Series | null;
    /** Per MWh of a period's worst excess over either limit. Left out, the limits are firm. */
    readonly overflowPrice?: Series;
}
/**
 * Lines and units lost together, after which the other lines must keep their emergency limits.
 * Other running units in the same island make up the delivered output of lost units, each
 * within its headroom. A contingency that splits an island is skipped, with a warning.
 */
interface Contingency {
    readonly name: string;
    readonly lines?: readonly string[];
    readonly units?: readonly string[];
}
/** A DC network. Each island balances by itself. */
interface Network {
    /** Default 100. Only phase shifters depend on it. */
    readonly baseMva?: number;
    readonly buses: readonly Bus[];
    readonly lines: readonly Line[];
    readonly contingencies?: readonly Contingency[];
}
/** Without a network, an area balances by itself and trades over ties. With one, it groups buses. */
interface Area {
    readonly name: string;
    /** MW, without a network only. The areas' demands add up to the problem's. Default 0. */
    readonly demand?: Series;
}
/**
 * Without a network, a path whose flow the schedule chooses. With one, a firm limit on the net
 * flow over the lines that join the two areas, before any contingency.
 */
interface Tie {
    readonly name: string;
    readonly from: string;
    readonly to: string;
    /** MW from `from` to `to`. */
    readonly limit: Series;
    /** MW the other way. Default `limit`. */
    readonly reverseLimit?: Series;
}

/** A source that needs no commitment and holds no reserve. */
interface Renewable extends Located {
    readonly name: string;
    /** Default 0. */
    readonly minOutput?: Series;
    readonly maxOutput: Series;
    /** Per MWh produced. Default 0. */
    readonly cost?: Series;
    /** Per MWh under `maxOutput`. Default 0. */
    readonly curtailmentCost?: Series;
}
/** Load on top of the demand, served where it is worth its cost. Its value counts as a negative cost. */
interface FlexibleLoad extends Located {
    readonly name: string;
    readonly maxDemand: Series;
    /** Per MWh served. */
    readonly value: Series;
}
/**
 * A store of energy, which holds no reserve. After a period of h hours,
 * `level = before·(1 − lossPerHour)^h + h·(charge·chargeEfficiency − discharge/dischargeEfficiency)`.
 */
interface Storage extends Located {
    readonly name: string;
    /** MWh at the end of each period. `minLevel` defaults to 0. */
    readonly minLevel?: Series;
    readonly maxLevel: Series;
    /** MWh before period 1. Default 0. */
    readonly initialLevel?: number;
    /** In place of `initialLevel`: the level before period 1 is free, and equals the last. */
    readonly cyclic?: boolean;
    /** Further limits on the last period's level. */
    readonly minFinalLevel?: number;
    readonly maxFinalLevel?: number;
    /** MW. */
    readonly maxCharge: Series;
    readonly maxDischarge: Series;
    /** A rate is either zero or at least this. Default 0. */
    readonly minCharge?: Series;
    readonly minDischarge?: Series;
    /** Forbids charging and discharging in the same period. Default false. */
    readonly exclusive?: boolean | readonly boolean[];
    /** Default 1. */
    readonly chargeEfficiency?: Series;
    readonly dischargeEfficiency?: Series;
    /** The share of the level lost in an hour. Default 0. */
    readonly lossPerHour?: Series;
    /** Per MWh at the connection. Default 0. */
    readonly chargeCost?: Series;
    readonly dischargeCost?: Series;
}

/**
 * Headroom that running units must hold. A unit's headroom is what it could add within its
 * limits and ramps, and each MW of it serves one product only. The three parts of the
 * requirement add up.
 */
interface Reserve {
    readonly name: string;
    readonly megawatts?: Series;
    /** Of the demand of `area`, or else of the system, before losses. */
    readonly shareOfDemand?: Series;
    /** Adds the available capacity of the largest unit running in `area`, or else in the system. */
    readonly largestUnit?: boolean;
    /** Only units in this area are eligible. */
    readonly area?: string;
    /** Only these units are eligible. */
    readonly units?: readonly string[];
    /** Per MW short for an hour. Left out, the requirement is firm. */
    readonly shortfallPrice?: Series;
}
interface Plant {
    readonly name: string;
    /** The crew limit: how many of its units can start in one period. */
    readonly maxSimultaneousStarts?: number;
}
/** A cap, or a must-burn amount, on a group of units over the horizon. */
interface EnergyLimit {
    readonly name: string;
    readonly units: readonly string[];
    /**
     * MWh produced (the default), or fuel burnt by units with heat-rate costs.
     * A `min` on fuel needs straight or piecewise fuel curves.
     */
    readonly measure?: 'energy' | 'fuel';
    readonly min?: number;
    readonly max?: number;
}
/** A unit-commitment problem, as plain data. */
interface Problem {
    readonly name?: string;
    /** From 5 to 60. Default 60. */
    readonly periodMinutes?: number;
    /** The system's MW in each period. Its length is the horizon. */
    readonly demand: readonly number[];
    readonly units: readonly Unit[];
    readonly reserves?: readonly Reserve[];
    /** Losses as a share of demand: the load to serve at each place is `demand·(1 + lossShare)`. */
    readonly lossShare?: Series;
    /** Per MWh of load not served, at any place. Left out, all load must be served. */
    readonly shedPrice?: Series;
    readonly renewables?: readonly Renewable[];
    readonly storage?: readonly Storage[];
    readonly flexibleLoads?: readonly FlexibleLoad[];
    readonly plants?: readonly Plant[];
    readonly energyLimits?: readonly EnergyLimit[];
    readonly network?: Network;
    readonly areas?: readonly Area[];
    readonly ties?: readonly Tie[];
}

declare function valueAt(series: Series, period: number): number;

/** A unit's rules in periods and in MW per period, with every default filled in. Read-only. */
interface CompiledUnit {
    readonly source: Unit;
    /** The index of its bus or area, or 0. */
    readonly node: number;
    /** MW delivered for each MW of output. */
    readonly delivery: number;
    /** The limits while on, after deratings and fixed outputs. Both are the minimum in an outage. */
    readonly minOutput: Float64Array;
    readonly maxOutput: Float64Array;
    /** `maxOutput` before fixed outputs: its size as the largest running unit. */
    readonly capacity: Float64Array;
    /** Into each period from the one before. May be infinite, as may the three caps. */
    readonly rampUp: Float64Array;
    readonly rampDown: Float64Array;
    readonly startLimit: number;
    readonly stopLimit: number;
    readonly stopCeiling: number;
    /** Periods, at least 1. */
    readonly minUp: number;
    readonly minDown: number;
    /** Where both are 1, the problem is infeasible. The minimum time carried in is not included. */
    readonly mustBeOn: Uint8Array;
    readonly mustBeOff: Uint8Array;
    /** A stop into such a period is free of `minUp`, `heldPeriods` and the stop caps. */
    readonly outage: Uint8Array;
    /** `undefined` where the first period is free: neither a start nor a stop, and long held. */
    readonly initiallyOn: boolean | undefined;
    /** Hours in the initial state; infinite where unknown. */
    readonly initialHours: number;
    /** Periods for which the minimum time carried in still holds the initial state. */
    readonly heldPeriods: number;
    /** Only for a unit that is initially on, at a known output. */
    readonly initialOutput: number | undefined;
}

/** Power at a node with a cost per MWh and no ties between periods. */
interface CompiledSource {
    readonly name: string;
    readonly node: number;
    /** MW injected: a flexible load runs from minus its demand to zero. */
    readonly min: Float64Array;
    readonly max: Float64Array;
    /** An hour at P MW costs `fixedCost + price·P`. */
    readonly price: Float64Array;
    readonly fixedCost: Float64Array;
}
/** `level = retention·before + stored·charge − drawn·discharge`, in MWh for a period. */
interface CompiledStorage {
    readonly name: string;
    readonly node: number;
    /** The final limits are included. */
    readonly minLevel: Float64Array;
    readonly maxLevel: Float64Array;
    /** `undefined` for a cyclic store. */
    readonly initialLevel: number | undefined;
    readonly minCharge: Float64Array;
    readonly maxCharge: Float64Array;
    readonly minDischarge: Float64Array;
    readonly maxDischarge: Float64Array;
    readonly exclusive: Uint8Array;
    readonly retention: Float64Array;
    readonly stored: Float64Array;
    readonly drawn: Float64Array;
    /** Per MWh. */
    readonly chargeCost: Float64Array;
    readonly dischargeCost: Float64Array;
}

/** A place with load: a bus, an area of a problem without a network, or the whole `system`. */
interface CompiledNode {
    readonly name: string;
    readonly area: string | undefined;
    readonly demand: Float64Array;
    /** Demand plus its share of losses. */
    readonly load: Float64Array;
}
interface CompiledReserve {
    readonly name: string;
    /** MW, without the largest unit. */
    readonly requirement: Float64Array;
    /** By unit. */
    readonly eligible: Uint8Array;
    /** The units whose largest running `capacity` adds to the requirement. */
    readonly largestOf: readonly number[];
    readonly shortfallPrice: Float64Array | undefined;
}
/** A tie whose flow the schedule chooses. Ties over a network are among its `Grid`'s limits. */
interface CompiledTie {
    readonly name: string;
    readonly from: number;
    readonly to: number;
    readonly limit: Float64Array;
    readonly reverseLimit: Float64Array;
}
/** A limit on a sum over some units. `min` and `max` may be infinite. */
interface GroupLimit {
    readonly name: string;
    /** `crew` counts the starts in each period. The others add up over the horizon. */
    readonly measure: 'energy' | 'fuel' | 'starts' | 'stops' | 'crew';
    readonly units: readonly number[];
    readonly min: number;
    readonly max: number;
}
/** A problem as engines read it: names are indices, series are typed arrays. Read-only. */
interface System {
    readonly problem: Problem;
    readonly periods: number;
    readonly periodHours: number;
    /** The sum of the nodes' loads. */
    readonly load: Float64Array;
    readonly shedPrice: Float64Array | undefined;
    readonly nodes: readonly CompiledNode[];
    readonly units: readonly CompiledUnit[];
    readonly reserves: readonly CompiledReserve[];
    readonly renewables: readonly CompiledSource[];
    readonly flexibleLoads: readonly CompiledSource[];
    readonly storage: readonly CompiledStorage[];
    readonly ties: readonly CompiledTie[];
    readonly groupLimits: readonly GroupLimit[];
}
/** Compiles a valid problem. `verify` never uses this. */
declare function compile(problem: Problem): System;
/** A copy of a problem that is compiled only once, however many modules are given it. It must not change. */
declare function compiledOnce(problem: Problem): Problem;

/** Names the prices by period at each node and for each reserve product, and adds their average. */
declare function namePrices(system: System, byNode: readonly ArrayLike<number>[], byReserve: readonly ArrayLike<number>[]): Prices;

/**
 * One problem for each period, with the rules that join periods set aside: minimum times, start
 * and stop costs, ramps, and limits on starts and energy. They are read-only, since they come
 * compiled. Storage, areas and networks are refused.
 */
declare function splitPeriods({ problem, units }: System): Problem[];

/** The best cost and bound so far. Either is infinite until there is one. */
interface Progress {
    readonly cost: number;
    readonly lowerBound: number;
    readonly seconds: number;
}
interface ControlOptions {
    /** The relative gap at which to stop. Default 0. */
    readonly gap?: number;
    /** Default none. */
    readonly timeLimitSeconds?: number;
    readonly signal?: AbortSignal;
    readonly onProgress?: (progress: Progress) => void;
}
/** How far a solve should go, and its line to whoever is waiting for it. */
interface Control {
    readonly gap: number;
    readonly signal?: AbortSignal;
    secondsLeft(): number;
    /** Whether time has run out or the solve was cancelled. */
    shouldStop(): boolean;
    /** Lets the event loop turn now and then, so that a cancellation can arrive. Await it often. */
    pause(): Promise<void> | undefined;
    /** Offers a cost or a bound for the whole problem. Only improvements are passed on. */
    report(found: {
        readonly cost?: number;
        readonly lowerBound?: number;
    }): void;
}
/** Thrown by a step that was told to stop and has no answer to give. Engines catch it. */
declare class Interrupted extends Error {
    readonly name = "Interrupted";
}
declare function createControl(options?: ControlOptions): Control;

/** What a module may or may not handle, beyond demand, unit limits and convex running costs. */
declare const FEATURES: readonly ["reserve", "reserve-products", "largest-unit-reserve", "reserve-shortfall", "load-shedding", "piecewise-costs", "heat-rate-costs", "non-convex-costs", "varying-units", "fixed-status", "minimum-times", "start-costs", "ramps", "start-limits", "energy-limits", "curved-fuel-limits", "losses", "renewables", "flexible-loads", "storage", "storage-modes", "areas", "network", "unit-contingencies", "short-periods"];
type Feature = (typeof FEATURES)[number];

/** A limit on the flow over one line, before or after a contingency, or over one tie. */
interface FlowLimit {
    /** The same for the same limit in every period. */
    readonly id: number;
    /** Such as `line L1 after contingency C3`. */
    readonly name: string;
    /** The index of the line, whose one overflow in a period serves all its limits; −1 for a tie. */
    readonly line: number;
    /** The index of the contingency, or −1. */
    readonly contingency: number;
    /** `flow = offset + Σ shiftFactors[bus]·injection[bus]`, while each island balances. */
    readonly shiftFactors: Float64Array;
    readonly offset: number;
    /** MW by period. */
    readonly min: Float64Array;
    readonly max: Float64Array;
    /** Per MWh by period, or `undefined` for a firm limit. */
    readonly overflowPrice: Float64Array | undefined;
}
interface Overload {
    readonly limit: FlowLimit;
    readonly flow: number;
}
/** A network's physics, as engines use it to add a limit only once it is violated. */
interface Grid {
    readonly islands: number;
    readonly islandOfBus: Int32Array;
    /** The indices of the contingencies that split an island, and are skipped. */
    readonly splitting: readonly number[];
    /**
     * For each line or tie over a limit at these MW by bus, the limit that it exceeds most, from
     * those before a contingency and those after one that loses only lines.
     */
    overloads(injection: Float64Array, period: number): Overload[];
    /** The same after one contingency that loses units, at the injections that follow the pickup. */
    overloadsAfter(contingency: number, injection: Float64Array, period: number): Overload[];
}
/** Builds the grid of a problem that has a network. */
type GridBuilder = (problem: Problem) => Grid;

/** Bad input, with each fault as one line that names the place and the cause. */
declare class InputError extends Error {
    readonly name = "InputError";
    readonly faults: readonly string[];
    constructor(faults: string | readonly string[]);
}

/** The modules that did the work. */
interface Modules {
    readonly engine: string;
    readonly dispatcher: string;
    readonly bounder: string;
    /** Set when `lowerBound` is only as true as this user's module. */
    readonly boundRestsOn?: string;
}
/** Why a problem has no schedule. */
interface Cause {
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
interface Stage {
    readonly name: string;
    /** In a result: the engine that ran it. */
    readonly engine?: string;
    readonly cost?: number;
    readonly lowerBound?: number;
}
/** A priced rule that the schedule falls short of, in MW by period. */
interface Shortfall {
    readonly kind: 'load' | 'reserve' | 'line';
    readonly name: string;
    readonly megawatts: readonly number[];
}
interface Run {
    /** The solve alone, without reading or writing. */
    readonly seconds: number;
    readonly modules: Modules;
    readonly warnings?: readonly string[];
}
/** A schedule that `verify` accepts. */
interface Solved extends Run, Schedule {
    /** `optimal`: a gap of 1e-7 at most. `stopped`: short of the gap asked for. */
    readonly status: 'optimal' | 'within-gap' | 'stopped';
    readonly cost: number;
    /** `null` where none is proved. */
    readonly lowerBound: number | null;
    /** `(cost − lowerBound) / |cost|`, or `null` where that is not a number. */
    readonly gap: number | null;
    /** The cost of one more MWh of demand, or MW of reserve, with the commitment held. */
    readonly prices: Prices;
    readonly shortfalls?: readonly Shortfall[];
    readonly stages?: readonly Stage[];
}
/** Proved to have no schedule. */
interface Infeasible extends Run {
    readonly status: 'infeasible';
    readonly causes: readonly Cause[];
}
/** Stopped with neither a schedule nor a proof that there is none. */
interface Unknown extends Run {
    readonly status: 'unknown';
    readonly lowerBound: number | null;
}
type Result = Solved | Infeasible | Unknown;
/** A relative gap at or under this counts as optimal. */
declare const OPTIMAL_GAP = 1e-7;
declare function hasSchedule(result: Result): result is Solved;
/** `(cost − lowerBound) / |cost|`: 0 once the bound meets the cost, infinite while either is missing. */
declare function relativeGap(cost: number, lowerBound: number): number;

type Awaitable<T> = T | Promise<T>;
/** 1 for on and 0 for off, at index `unit * periods + period`. */
type Commitment = Uint8Array;
/** The decisions made so far, indexed as a commitment: 1 for on, 0 for off, or `FREE`. */
type Fixings = Int8Array;
declare const FREE = -1;
/** One unit's running cost in one period, between its limits. */
interface CostModel {
    readonly minOutput: number;
    readonly maxOutput: number;
    /** The cost of an hour at this output. */
    cost(output: number): number;
    /** An output that minimises `cost(output) − price·output`. */
    bestOutput(price: number): number;
}
/** The cheapest way to run one commitment. */
interface Dispatch extends ResourceSchedule {
    /** MW, indexed as a commitment. */
    readonly output: ArrayLike<number>;
    /** Per MWh of load, which is demand plus its share of losses. */
    readonly prices: Prices;
    /** The cost of reserve shortfalls and line overflows. Default 0. */
    readonly penalties?: number;
}
interface Module {
    readonly name: string;
    /** It is never given a problem with a feature that is not listed here. */
    readonly features: readonly Feature[];
}
/**
 * Is only asked about commitments that keep the on/off rules: minimum times, fixed status,
 * outages and limits on starts. `'infeasible'` means that no outputs can go with the commitment.
 */
type DispatchFunction = (commitment: Commitment) => Awaitable<Dispatch | 'infeasible'>;
interface Dispatcher extends Module {
    /** Once `control` says to stop, a dispatch in progress may give up by throwing `Interrupted`. */
    prepare(problem: Problem, control: Control): Awaitable<DispatchFunction>;
}
interface Bound {
    /** No schedule that keeps the fixings costs less. */
    readonly lowerBound: number;
    /** How much of each unit is on, from 0 to 1, indexed as a commitment. */
    readonly share: ArrayLike<number>;
    /** No schedule that reverses the rounded share at an index costs less than `lowerBound` plus this. */
    readonly flipCost?: ArrayLike<number>;
    /** The prices that prove the bound, per MWh of load. */
    readonly prices?: Prices;
    /** The cost of the shares as a solution of the relaxation, which no prices can prove more than. */
    readonly relaxedCost?: number;
}
/** May return early with any bound at or above `cutoff`. `'infeasible'` must be proved. */
type BoundFunction = (fixings: Fixings, cutoff?: number) => Awaitable<Bound | 'infeasible'>;
/** Lists among its features those that it relaxes, since its bound stays valid. */
interface Bounder extends Module {
    prepare(problem: Problem, control: Control): Awaitable<BoundFunction>;
}
/** The index of the free decision to split on. It is only asked while there is one. */
type BranchingRule = (bound: Bound, fixings: Fixings, problem: Problem) => number;
/** A feasible schedule, as engines hold it. */
interface Incumbent {
    readonly commitment: Commitment;
    readonly dispatch: Dispatch;
    readonly cost: number;
}
/** What an engine found and what it proved. */
interface Outcome {
    readonly incumbent?: Incumbent;
    /** `Infinity` proves the problem infeasible, and `-Infinity` proves nothing. */
    readonly lowerBound: number;
    /** The prices of the bound with nothing fixed, per MWh of load. */
    readonly boundPrices?: Prices;
    readonly stages?: readonly Stage[];
    /** For the result, such as why the engine stopped early. */
    readonly warnings?: readonly string[];
}
/** What is known before an engine starts. */
interface WarmStart {
    readonly incumbent?: Incumbent;
    /** Search only the schedules that keep these. The outcome's bound then holds only for them. */
    readonly fixings?: Fixings;
    /** A guess at the prices, which may cover only the first periods. */
    readonly prices?: Prices;
}
interface Engine extends Module {
    solve(problem: Problem, control: Control, start?: WarmStart): Promise<Outcome>;
}

/**
 * The features of a valid problem, in the order of `FEATURES`. A rule that cannot bind is left
 * out. A refinement comes with what it refines: `storage-modes` with `storage`, and so on.
 */
declare function featuresOf(problem: Problem): Feature[];
/** Whether a period depends on another, or on the time before the first. */
declare function couplesPeriods(problem: Problem, features?: ("reserve" | "reserve-products" | "largest-unit-reserve" | "reserve-shortfall" | "load-shedding" | "piecewise-costs" | "heat-rate-costs" | "non-convex-costs" | "varying-units" | "fixed-status" | "minimum-times" | "start-costs" | "ramps" | "start-limits" | "energy-limits" | "curved-fuel-limits" | "losses" | "renewables" | "flexible-loads" | "storage" | "storage-modes" | "areas" | "network" | "unit-contingencies" | "short-periods")[]): boolean;

/** The shape of a result. Whether its schedule is feasible is for `verify` to say. */
declare const resultSchema: z.ZodType<Result>;

/** The shape of a problem. `validate` adds the checks that span fields. */
declare const problemSchema: z.ZodType<Problem>;

interface ValidateOptions {
    /** Accepts a fleet with no demand, whose switching curves can still be drawn. Default false. */
    readonly allowNoDemand?: boolean;
    /** Names the file, row and column of a path such as `['units', 2, 'minOutput']`. */
    locate?(path: PropertyKey[]): string | undefined;
}
/** Checks that the input is a problem, or throws an `InputError` with its faults, up to a cap. */
declare function validate(input: unknown, { allowNoDemand, locate }?: ValidateOptions): {
    problem: Problem;
    warnings: string[];
};

/** A rule that a schedule breaks. */
interface Violation {
    /** Such as `balance`, `reserve`, `minimum-up` or `ramp-down`. */
    readonly constraint: string;
    /** Counted from 1. Left out for a rule over the whole horizon. */
    readonly period?: number;
    /** The unit, line or other thing that breaks it. */
    readonly name?: string;
    readonly message: string;
}

interface Verdict {
    /** On the cost curves as given, with priced shortfalls. NaN for a malformed schedule. */
    readonly cost: number;
    /** Empty for a feasible schedule. */
    readonly violations: Violation[];
    readonly shortfalls: Shortfall[];
}
/**
 * Works out every constraint and the cost again, from a valid problem alone. It shares no logic
 * with any engine, and trusts nothing about the schedule, not even its shape.
 */
declare function verify(problem: Problem, schedule: Schedule): Verdict;

export { type Area, type Awaitable, type BankingStartCost, type Bound, type BoundFunction, type Bounder, type BranchingRule, type Bus, type Cause, type Commitment, type CompiledNode, type CompiledReserve, type CompiledSource, type CompiledStorage, type CompiledTie, type CompiledUnit, type Contingency, type Control, type ControlOptions, type CoolingStartCost, type CostModel, type Curve, type Dispatch, type DispatchFunction, type Dispatcher, type EnergyLimit, type Engine, FEATURES, FREE, type Feature, type Fixings, type FlexibleLoad, type FlowLimit, type Grid, type GridBuilder, type GroupLimit, type HeatRateCost, type Incumbent, type Infeasible, InputError, Interrupted, type Line, type Located, type Module, type Modules, type Network, OPTIMAL_GAP, type Outcome, type Overload, type PiecewiseCurve, type Plant, type Prices, type Problem, type Progress, type QuadraticCurve, type Recovery, type Renewable, type Reserve, type ResourceSchedule, type Result, type RunningCost, type Schedule, type Series, type Shortfall, type Solved, type Stage, type StartCost, type SteppedStartCost, type Storage, type StorageSchedule, type System, type Tie, type Unit, type UnitSchedule, type Unknown, type ValidateOptions, type Verdict, type Violation, type WarmStart, compile, compiledOnce, couplesPeriods, createControl, featuresOf, hasSchedule, namePrices, problemSchema, relativeGap, resultSchema, splitPeriods, validate, valueAt, verify };
