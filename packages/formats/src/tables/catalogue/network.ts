import { column, field, nameColumn, type Table } from './table';

const varies = true;
const required = true;

const LOCAL_DEMAND = [
  field('demand', 'power', "Its part of the system's. The parts must add up", {
    varies,
    synonyms: 'load',
  }),
  column('demand_share', 'share', "In place of `demand`: its share of the system's", {
    synonyms: 'load share, share',
  }),
];

export const BUSES: Table = {
  name: 'buses',
  meaning: 'The buses of a DC network.',
  synonyms: 'bus, nodes',
  path: ['network', 'buses'],
  columns: [
    nameColumn('bus, node'),
    ...LOCAL_DEMAND,
    field('area', 'text', 'A name in `areas`'),
    field('x', 'position', 'How far east a map draws it', {
      synonyms: 'longitude, lon, lng, long, easting',
    }),
    field('y', 'position', 'How far north, in the same unit', {
      synonyms: 'latitude, lat, northing',
    }),
  ],
};

export const LINES: Table = {
  name: 'lines',
  meaning: 'Lines and transformers.',
  synonyms: 'line, branches, branch',
  path: ['network', 'lines'],
  columns: [
    nameColumn('line, branch'),
    field('from', 'text', 'A bus', { required, synonyms: 'from bus' }),
    field('to', 'text', 'A bus', { required, synonyms: 'to bus' }),
    field('reactance', 'per unit', 'Lines of 0, such as breakers, must form no loop', {
      required,
      synonyms: 'x',
    }),
    field('tap_ratio', 'per unit', 'Left out, 1', { synonyms: 'tap, ratio' }),
    field('phase_shift', 'angle', 'Left out, 0', { field: 'phaseShiftDegrees' }),
    field('limit', 'power', 'Either way. Left out, there is none', {
      varies,
      none: 'left out',
      synonyms: 'rating, capacity, flow limit',
    }),
    field(
      'emergency_limit',
      'power',
      'After a contingency. Left out, `limit`; `none` for no limit',
      { varies, none: 'null', synonyms: 'emergency rating' },
    ),
    field('overflow_price', 'price', 'Left out, the limits are firm', { varies }),
  ],
};

export const CONTINGENCIES: Table = {
  name: 'contingencies',
  meaning: 'Losses that the network must survive.',
  synonyms: 'contingency',
  path: ['network', 'contingencies'],
  columns: [
    nameColumn('contingency'),
    field('lines', 'names', 'Lost together', { synonyms: 'line' }),
    field('units', 'names', 'Lost with them', { synonyms: 'unit' }),
  ],
};

export const INTERFACES: Table = {
  name: 'interfaces',
  meaning: 'Limits on a weighted sum of line flows, before any contingency.',
  synonyms: 'interface, flowgates, corridors',
  path: ['network', 'interfaces'],
  columns: [
    nameColumn('interface, flowgate'),
    field('min', 'power', 'Left out, there is none', {
      varies,
      none: 'left out',
      synonyms: 'lower limit',
    }),
    field('max', 'power', 'Left out, there is none', {
      varies,
      none: 'left out',
      synonyms: 'upper limit, limit',
    }),
    field('overflow_price', 'price', 'Left out, the limits are firm', { varies }),
  ],
};

export const INTERFACE_LINES: Table = {
  name: 'interface_lines',
  meaning: 'The lines of each interface: a row for each.',
  columns: [
    column('interface', 'text', 'A name in `interfaces`', { required, synonyms: 'flowgate' }),
    field('line', 'text', 'A name in `lines`', { required, field: 'name', synonyms: 'branch' }),
    field('weight', 'per unit', 'Of its flow from `from` to `to`. Left out, 1', {
      synonyms: 'factor, coefficient',
    }),
  ],
};

export const AREAS: Table = {
  name: 'areas',
  meaning: 'Areas. With a network they group buses, and have no demand of their own.',
  synonyms: 'area, zones',
  path: ['areas'],
  columns: [nameColumn('area, zone'), ...LOCAL_DEMAND],
};

export const TIES: Table = {
  name: 'ties',
  meaning: 'Limits on the flow between areas.',
  synonyms: 'tie, tie lines, interconnectors',
  path: ['ties'],
  columns: [
    nameColumn('tie'),
    field('from', 'text', 'An area', { required, synonyms: 'from area' }),
    field('to', 'text', 'An area', { required, synonyms: 'to area' }),
    field('limit', 'power', 'From `from` to `to`', { required, varies, synonyms: 'capacity' }),
    field('reverse_limit', 'power', 'The other way. Left out, `limit`', { varies }),
  ],
};

export const LINKS: Table = {
  name: 'links',
  meaning:
    'Flows that the schedule chooses, such as DC lines, between buses or else between areas.',
  synonyms: 'link, dc lines, hvdc',
  path: ['links'],
  columns: [
    nameColumn('link'),
    field('from', 'text', 'A bus or an area', { required, synonyms: 'from bus, from area' }),
    field('to', 'text', 'A bus or an area', { required, synonyms: 'to bus, to area' }),
    field('limit', 'power', 'Sent at `from`', { required, varies, synonyms: 'capacity, rating' }),
    field(
      'reverse_limit',
      'power',
      'Sent at `to`. Left out, `limit`; or 0 with `min_flow` or `link_outputs`',
      { varies },
    ),
    field('min_flow', 'power', 'The least sent at `from`', { varies }),
    field('efficiency', 'share', 'What arrives, of what is sent. Left out, 100%', { varies }),
    field('cost', 'price', 'Of what is sent', { varies, synonyms: 'marginal cost' }),
  ],
};

export const LINK_OUTPUTS: Table = {
  name: 'link_outputs',
  meaning: 'The other places that a link feeds, such as the next reservoir: a row for each.',
  columns: [
    column('link', 'text', 'A name in `links`', { required, synonyms: 'name' }),
    field('to', 'text', 'A bus or an area', { required, synonyms: 'to bus, to area' }),
    field(
      'efficiency',
      'share',
      'What arrives there, of what the link sends. Negative for an input',
      { required, varies },
    ),
  ],
};

/** The tables whose rows make a list inside an entry of another table, which their first column names. */
export const PARTS: readonly { table: Table; owner: Table; field: string }[] = [
  { table: LINK_OUTPUTS, owner: LINKS, field: 'outputs' },
  { table: INTERFACE_LINES, owner: INTERFACES, field: 'lines' },
];
