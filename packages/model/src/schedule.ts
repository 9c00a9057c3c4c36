/** When one unit is on, and what it makes. */
export interface UnitSchedule {
  readonly name: string;
  /** 1 or 0 in each period. */
  readonly on: readonly number[];
  /** MW in each period. */
  readonly output: readonly number[];
}

/** What a store or a renewable holds of each reserve that names it, in MW by period. */
export interface Holding {
  /** Left out, `verify` takes it to hold whatever would last for any of those products. */
  readonly reserves?: readonly { readonly name: string; readonly held: readonly number[] }[];
}

/** What one renewable makes, by period. */
export interface RenewableSchedule extends Holding {
  readonly name: string;
  readonly output: readonly number[];
}

/** What one store takes, gives and holds, by period. */
export interface StorageSchedule extends Holding {
  readonly name: string;
  readonly charge: readonly number[];
  readonly discharge: readonly number[];
  /** MWh at the end of each period. */
  readonly level: readonly number[];
  /** MW of inflow let go. Only for a store that has some. */
  readonly spill?: readonly number[];
}

/**
 * MW sent at `from`, and negative for the other way. Where a link that runs both ways has losses
 * or a cost, its two ways are apart: `flow` is never negative, and `reverseFlow` is sent at `to`.
 */
export interface LinkSchedule {
  readonly name: string;
  readonly flow: readonly number[];
  readonly reverseFlow?: readonly number[];
}

/** How the other units would make up for the units lost in one contingency. */
export interface Recovery {
  readonly contingency: string;
  /** Extra MW of output. A unit that adds nothing may be left out. */
  readonly units: readonly { readonly name: string; readonly pickup: readonly number[] }[];
}

/** What everything but the units does, in MW by period. A list is left out where the problem has none. */
export interface ResourceSchedule {
  readonly renewables?: readonly RenewableSchedule[];
  readonly storage?: readonly StorageSchedule[];
  readonly flexibleLoads?: readonly { readonly name: string; readonly served: readonly number[] }[];
  /** `sold` is negative for a purchase. */
  readonly markets?: readonly { readonly name: string; readonly sold: readonly number[] }[];
  /** Flows between areas, in a problem without a network. */
  readonly ties?: readonly { readonly name: string; readonly flow: readonly number[] }[];
  readonly links?: readonly LinkSchedule[];
  /** Load not served at a bus or an area, or at `system` in a problem with neither. Only where there is some. */
  readonly shed?: readonly { readonly name: string; readonly load: readonly number[] }[];
  readonly recoveries?: readonly Recovery[];
}

/** Every decision. Line flows, the units' reserve and the cost follow from it. */
export interface Schedule extends ResourceSchedule {
  readonly units: readonly UnitSchedule[];
}

interface LocalPrices {
  readonly name: string;
  readonly energy: readonly number[];
}

/** What one more MW of a flow limit would save, per MWh. It is 0 where the limit does not bind. */
export interface LimitPrices {
  /** Such as `line L1 after contingency C3`, or `tie North`. */
  readonly name: string;
  /** Left out for a limit on several lines. */
  readonly line?: string;
  readonly price: readonly number[];
}

/** Prices by period: per MWh for energy, and per MW held for an hour for reserve. */
export interface Prices {
  /** With buses or areas, their average weighted by positive demand, or plain where there is none. */
  readonly energy: readonly number[];
  /** One entry for each reserve product, in the problem's order. */
  readonly reserves?: readonly { readonly name: string; readonly price: readonly number[] }[];
  /** In the problem's order, where it has a network. */
  readonly buses?: readonly LocalPrices[];
  /** In the problem's order, where it has areas and no network. */
  readonly areas?: readonly LocalPrices[];
  /** The limits of a network that bind in some period. */
  readonly limits?: readonly LimitPrices[];
  /** The marginal cost of a tonne under each emission cap that binds, in the periods that it covers. */
  readonly caps?: readonly { readonly name: string; readonly price: readonly number[] }[];
}
