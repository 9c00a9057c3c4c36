/** What a module may or may not handle, beyond demand, unit limits and convex running costs. */
export const FEATURES = [
  /** One firm product, in MW or as a share of demand, that every unit may hold. */
  'reserve',
  /** Several products, or one that only some units may hold. */
  'reserve-products',
  'largest-unit-reserve',
  'reserve-shortfall',
  'load-shedding',
  'piecewise-costs',
  'heat-rate-costs',
  /** A piecewise curve that is not convex, by more than rounding. */
  'non-convex-costs',
  /** Limits, costs or fuel prices that vary by period, deratings, and fixed outputs. */
  'varying-units',
  /** Must-run units, fixed status, fixed outputs and outages. */
  'fixed-status',
  'minimum-times',
  /** Start and stop costs. */
  'start-costs',
  /** Ramps, and start and stop caps, where they can bind. */
  'ramps',
  /** Most starts, most stops and crew limits. */
  'start-limits',
  /** Limits on energy, or on fuel that is a straight line in output. */
  'energy-limits',
  'curved-fuel-limits',
  /** `lossShare` and penalty factors. */
  'losses',
  'renewables',
  'flexible-loads',
  'storage',
  /** Storage with a minimum rate, or that may not charge and discharge at once. */
  'storage-modes',
  /** Areas that trade over ties, without a network. */
  'areas',
  /** With its line contingencies and ties. */
  'network',
  'unit-contingencies',
  /** Limits on a weighted sum of line flows. */
  'interfaces',
  /** Lines of no reactance. */
  'zero-reactance',
  /** Periods shorter than an hour. */
  'short-periods',
  'markets',
  'storage-inflow',
  'storage-final-value',
  /** Between buses or areas, so with `network` or `areas`. */
  'links',
  /** Periods longer than an hour. */
  'long-periods',
  /** Start costs that are a list by period. */
  'varying-start-costs',
  /** A price on a pollutant that some unit emits. */
  'emission-prices',
  'emission-caps',
  'downward-reserve',
  /** Reserve that units which are off may hold. */
  'offline-reserve',
  'reserve-response-times',
  /** A product that counts toward another. */
  'nested-reserves',
  /** Reserve that storage or renewables may hold. */
  'resource-reserve',
  /** Output on the way to a start or from a stop, while a unit counts as off. */
  'trajectories',
] as const;

/** Something that a problem may contain, and that a module may or may not handle. */
export type Feature = (typeof FEATURES)[number];

/** The resources that only offer MW at a price. A module that reads `offerOf` handles them all. */
export const OFFER_FEATURES: readonly Feature[] = [
  'renewables',
  'flexible-loads',
  'markets',
  'load-shedding',
];

/** The features that only a problem with a network has, and so that need a `Grid`. */
export const NETWORK_FEATURES: readonly Feature[] = [
  'network',
  'unit-contingencies',
  'interfaces',
  'zero-reactance',
];
