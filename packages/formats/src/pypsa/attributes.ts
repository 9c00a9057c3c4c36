/** What becomes of each attribute of one of PyPSA's components. Any other gets a warning. */
export interface Attributes {
  /** The numbers that are read, with PyPSA's defaults. A flag is 1 or 0, and NaN is "not set". */
  readonly constants: Readonly<Record<string, number>>;
  /** Those that may also come as a time series. */
  readonly series: Readonly<Record<string, number>>;
  readonly texts: readonly string[];
  /** Refused wherever they differ from these defaults. */
  readonly refused: Readonly<Record<string, number>>;
  /** Results of an earlier run, and inputs that PyPSA's own dispatch of a fixed fleet does not read. */
  readonly unused: readonly string[];
}

const words = (text: string): string[] => text.trim().split(/\s+/);
const DESCRIPTIVE = words('carrier type control sub_network build_year lifetime p q q_set');
const INVESTMENT = words('capital_cost overnight_cost discount_rate fom_cost');
const sizing = (nominal: string): string[] => [
  ...INVESTMENT,
  ...words('min max set mod').map((suffix) => `${nominal}_${suffix}`),
];
const BRANCH = [
  ...DESCRIPTIVE,
  ...sizing('s_nom'),
  ...words('g b p0 p1 q0 q1 x_pu r_pu g_pu b_pu x_pu_eff r_pu_eff v_nom'),
];

const COMMITMENT = words(
  'start_up_cost shut_down_cost min_up_time min_down_time up_time_before down_time_before stand_by_cost status start_up shut_down',
);

/** The numbers of a link's further buses. */
export const PORTS = [2, 3, 4, 5, 6, 7, 8, 9] as const;
type Port = (typeof PORTS)[number];
const byPort = <Name extends string>(name: Name, value: number): Record<`${Name}${Port}`, number> =>
  Object.fromEntries(PORTS.map((port) => [name + port, value])) as Record<`${Name}${Port}`, number>;

const NOMINAL_POWER = { p_nom: 0, p_nom_extendable: 0, p_nom_opt: 0 };
const NOMINAL_RATING = { s_nom: 0, s_nom_extendable: 0, s_nom_opt: 0 };

export const ATTRIBUTES = {
  buses: {
    constants: { v_nom: 1, x: 0, y: 0 },
    series: {},
    texts: ['carrier'],
    refused: {},
    unused: [
      ...DESCRIPTIVE,
      ...words(
        'unit location scaling net_position country generator v_mag_pu_set v_mag_pu_min v_mag_pu_max v_mag_pu v_ang marginal_price',
      ),
    ],
  },
  loads: {
    constants: { sign: -1 },
    series: { p_set: 0 },
    texts: ['bus'],
    refused: {},
    unused: DESCRIPTIVE,
  },
  generators: {
    constants: {
      ...NOMINAL_POWER,
      p_nom_mod: 0,
      sign: 1,
      committable: 0,
      start_up_cost: 0,
      shut_down_cost: 0,
      min_up_time: 0,
      min_down_time: 0,
      up_time_before: 1,
      down_time_before: 0,
      ramp_limit_start_up: NaN,
      ramp_limit_shut_down: NaN,
      p_init: NaN,
      e_sum_min: -Infinity,
      e_sum_max: Infinity,
    },
    series: {
      p_min_pu: 0,
      p_max_pu: 1,
      p_set: NaN,
      marginal_cost: 0,
      marginal_cost_quadratic: 0,
      stand_by_cost: 0,
      ramp_limit_up: NaN,
      ramp_limit_down: NaN,
      efficiency: 1,
    },
    texts: ['bus', 'carrier'],
    refused: { maintainable: 0 },
    unused: [...DESCRIPTIVE, ...sizing('p_nom'), ...words('weight status start_up shut_down')],
  },
  storage_units: {
    constants: {
      ...NOMINAL_POWER,
      max_hours: 1,
      state_of_charge_initial: 0,
      cyclic_state_of_charge: 0,
    },
    series: {
      p_min_pu: -1,
      p_max_pu: 1,
      marginal_cost: 0,
      efficiency_store: 1,
      efficiency_dispatch: 1,
      standing_loss: 0,
      state_of_charge_set: NaN,
      inflow: 0,
      spill_cost: 0,
    },
    texts: ['bus', 'carrier'],
    refused: {
      sign: 1,
      marginal_cost_quadratic: 0,
      marginal_cost_storage: 0,
      p_set: NaN,
      p_dispatch_set: NaN,
      p_store_set: NaN,
    },
    unused: [
      ...DESCRIPTIVE,
      ...sizing('p_nom'),
      ...words('spill p_dispatch p_store state_of_charge'),
      ...words('state_of_charge_initial_per_period cyclic_state_of_charge_per_period'),
    ],
  },
  stores: {
    constants: { e_nom: 0, e_nom_extendable: 0, e_nom_opt: 0, e_initial: 0, e_cyclic: 0 },
    series: { e_min_pu: 0, e_max_pu: 1, e_set: NaN, marginal_cost: 0, standing_loss: 0 },
    texts: ['bus', 'carrier'],
    refused: {
      sign: 1,
      p_set: NaN,
      marginal_cost_quadratic: 0,
      marginal_cost_storage: 0,
      marginal_cost_dispatch: 0,
      marginal_cost_store: 0,
      efficiency_store: 1,
      efficiency_dispatch: 1,
      inflow: 0,
      max_hours: Infinity,
      cycles_max: Infinity,
      e_sum_min: -Infinity,
      e_sum_max: Infinity,
    },
    unused: [
      ...DESCRIPTIVE,
      ...sizing('e_nom'),
      ...words('e e_initial_per_period e_cyclic_per_period p_dispatch p_store spill spill_cost'),
    ],
  },
  links: {
    constants: NOMINAL_POWER,
    series: {
      p_min_pu: 0,
      p_max_pu: 1,
      p_set: NaN,
      marginal_cost: 0,
      efficiency: 1,
      ...byPort('efficiency', 1),
    },
    texts: ['bus0', 'bus1', ...PORTS.map((port) => `bus${port}` as const)],
    refused: {
      committable: 0,
      maintainable: 0,
      marginal_cost_quadratic: 0,
      ramp_limit_up: NaN,
      ramp_limit_down: NaN,
      e_sum_min: -Infinity,
      e_sum_max: Infinity,
      delay: 0,
      ...byPort('delay', 0),
      bus10: NaN,
    },
    unused: [
      ...DESCRIPTIVE,
      ...COMMITMENT,
      ...sizing('p_nom'),
      ...words(
        'p0 p1 p_init length terrain_factor cyclic_delay ramp_limit_start_up ramp_limit_shut_down',
      ),
      ...PORTS.flatMap((port) => [`p${port}`, `cyclic_delay${port}`]),
    ],
  },
  global_constraints: {
    constants: { constant: 0 },
    series: {},
    texts: ['type', 'carrier_attribute', 'sense'],
    refused: { investment_period: NaN },
    unused: words('bus mu scaling'),
  },
  lines: {
    constants: { ...NOMINAL_RATING, x: 0, r: 0, length: 0, num_parallel: 1 },
    series: { s_max_pu: 1 },
    texts: ['bus0', 'bus1', 'type'],
    refused: {},
    unused: [...BRANCH, 'terrain_factor'],
  },
  transformers: {
    constants: { ...NOMINAL_RATING, x: 0, tap_ratio: 1, phase_shift: 0 },
    series: { s_max_pu: 1 },
    texts: ['bus0', 'bus1', 'type'],
    refused: { phase_shift_min: 0, phase_shift_max: 0 },
    unused: [...BRANCH, ...words('r model tap_side tap_position num_parallel phase_shift_opt')],
  },
  line_types: {
    constants: { x_per_length: 0, r_per_length: 0 },
    series: {},
    texts: [],
    refused: {},
    unused: words('f_nom c_per_length i_nom mounting cross_section references'),
  },
} as const satisfies Record<string, Attributes>;

export type Kind = keyof typeof ATTRIBUTES;

/** Components that are refused where the folder has any. */
export const REFUSED_COMPONENTS = words(
  'processes investment_periods scenarios flow_based_constraints flow_based_domains',
);

/** Tables that are read apart, or that PyPSA's own optimisation does not need for a fixed fleet. */
export const UNUSED_COMPONENTS = words(
  'network snapshots carriers shapes sub_networks shunt_impedances transformer_types',
);

/** Whether a time series holds the results of an earlier run, or anything else that is passed over. */
export function isUnused(kind: string, attribute: string): boolean {
  if (attribute.startsWith('mu_')) return true;
  const { unused = [] }: Partial<Attributes> = Object.hasOwn(ATTRIBUTES, kind)
    ? ATTRIBUTES[kind as Kind]
    : {};
  return unused.includes(attribute);
}
