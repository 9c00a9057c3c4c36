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
  ...words('min max opt set').map((suffix) => `${nominal}_${suffix}`),
];
const BRANCH = [
  ...DESCRIPTIVE,
  ...sizing('s_nom'),
  ...words('g b p0 p1 q0 q1 x_pu r_pu g_pu b_pu x_pu_eff r_pu_eff s_nom_mod v_nom'),
];

export const ATTRIBUTES = {
  buses: {
    constants: { v_nom: 1 },
    series: {},
    texts: ['carrier'],
    refused: {},
    unused: [
      ...DESCRIPTIVE,
      ...words(
        'x y unit location generator v_mag_pu_set v_mag_pu_min v_mag_pu_max v_mag_pu v_ang marginal_price',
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
      p_nom: 0,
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
    },
    texts: ['bus'],
    refused: { p_nom_extendable: 0, p_nom_mod: 0, maintainable: 0 },
    unused: [
      ...DESCRIPTIVE,
      ...sizing('p_nom'),
      ...words('efficiency weight status start_up shut_down'),
    ],
  },
  storage_units: {
    constants: { p_nom: 0, max_hours: 1, state_of_charge_initial: 0, cyclic_state_of_charge: 0 },
    series: {
      p_min_pu: -1,
      p_max_pu: 1,
      marginal_cost: 0,
      efficiency_store: 1,
      efficiency_dispatch: 1,
      standing_loss: 0,
      state_of_charge_set: NaN,
    },
    texts: ['bus'],
    refused: {
      p_nom_extendable: 0,
      sign: 1,
      inflow: 0,
      marginal_cost_quadratic: 0,
      marginal_cost_storage: 0,
      p_set: NaN,
      p_dispatch_set: NaN,
      p_store_set: NaN,
    },
    unused: [
      ...DESCRIPTIVE,
      ...sizing('p_nom'),
      ...words('p_nom_mod spill_cost spill p_dispatch p_store state_of_charge'),
      ...words('state_of_charge_initial_per_period cyclic_state_of_charge_per_period'),
    ],
  },
  lines: {
    constants: { x: 0, r: 0, s_nom: 0, length: 0, num_parallel: 1 },
    series: { s_max_pu: 1 },
    texts: ['bus0', 'bus1', 'type'],
    refused: { s_nom_extendable: 0 },
    unused: [...BRANCH, 'terrain_factor'],
  },
  transformers: {
    constants: { x: 0, s_nom: 0, tap_ratio: 1, phase_shift: 0 },
    series: { s_max_pu: 1 },
    texts: ['bus0', 'bus1', 'type'],
    refused: { s_nom_extendable: 0, phase_shift_min: 0, phase_shift_max: 0 },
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
  'links stores processes global_constraints investment_periods scenarios flow_based_constraints flow_based_domains',
);

/** Components that PyPSA's own optimisation does not need for a fixed fleet. */
export const UNUSED_COMPONENTS = words(
  'network snapshots carriers shapes sub_networks shunt_impedances transformer_types',
);
