import {
  AREAS,
  BUSES,
  CARBON,
  DEMAND,
  ENERGY_LIMITS,
  PARTS,
  RENEWABLES,
  SETTING_ROWS,
  STORAGE,
  type Table,
  TABLES,
  UNITS,
} from '../catalogue';
import { type Context, given, type Item, itemsOf } from './context';
import { readDemand } from './demand';
import { groupByOwner } from './group-by-owner';
import { checkScale } from './plausible';
import { renewableValues } from './renewables';
import { storageValues } from './storage';
import { readUnits } from './units';
import { fieldsOf, type Value } from './values';

type Fields = Record<string, unknown>;

/** The problem that the tables describe, for `validate` to check. */
export function assembleProblem(context: Context): Fields {
  const units = readUnits(context);
  const { demand, reserve } = readDemand(context);
  const [settings] = itemsOf(SETTING_ROWS, context);
  const { times } = context.timeline;
  const problem: Fields = {
    ...fieldsOf(settings?.values ?? {}, SETTING_ROWS),
    ...(times && demand.length > 0 && { times }),
    demand,
    units,
  };
  const periodMinutes = periodLength(settings, context);
  if (periodMinutes !== undefined) problem.periodMinutes = periodMinutes;

  const network: Fields =
    settings && 'base_mva' in settings.values ? { baseMva: settings.values.base_mva } : {};
  for (const table of TABLES) {
    if (!table.path || table === UNITS || table === RENEWABLES) continue;
    const items = itemsOf(table, context);
    const list = items.map((item) => entryOf(item, table, demand, context));
    addParts(table, list, items, context);
    const owner = table.path[0] === 'network' ? network : problem;
    if (list.length > 0) owner[table.path[table.path.length - 1]] = list;
  }
  const renewables = renewableValues(context).map((values) => fieldsOf(values, RENEWABLES));
  if (renewables.length > 0) problem.renewables = renewables;
  const sources = [...units, ...renewables, ...((problem.storage ?? []) as Fields[])];
  const capacities = sources.map((each) => (each.maxOutput ?? each.maxDischarge) as Value);
  const place = context.frames.get(DEMAND)?.sheet.place;
  // Where a market can meet the demand, a small fleet says nothing.
  if (place && !problem.markets) checkScale(demand, capacities, place, context.findings);
  const price = settings?.values.co2_price;
  if (price !== undefined)
    problem.emissions = [...((problem.emissions ?? []) as Fields[]), { name: CARBON, price }];
  if (reserve) problem.reserves = [reserve, ...((problem.reserves ?? []) as Fields[])];
  if (Object.keys(network).length > 0) problem.network = { buses: [], lines: [], ...network };
  return problem;
}

function addParts(
  of: Table,
  entries: readonly Fields[],
  items: readonly Item[],
  context: Context,
): void {
  for (const { table, owner, field } of PARTS) {
    if (owner !== of) continue;
    const partsOf = groupByOwner(table, owner, items, context);
    items.forEach(({ values }, index) => {
      const parts = partsOf(values.name).map((part) => fieldsOf(part.values, table));
      if (parts.length > 0) entries[index][field] = parts;
    });
  }
}

function entryOf(
  item: Item,
  table: Table,
  demand: readonly number[],
  { findings }: Context,
): Fields {
  const fields = fieldsOf(table === STORAGE ? storageValues(item, findings) : item.values, table);
  const share = item.values.demand_share;
  if ((table === BUSES || table === AREAS) && typeof share === 'number') {
    if (given(item, 'demand').length > 0)
      findings.fault(item.row.place(), 'has both demand and demand_share');
    fields.demand = demand.map((megawatts) => share * megawatts);
  }
  if (table === ENERGY_LIMITS && typeof fields.measure === 'string')
    fields.measure = fields.measure.toLowerCase();
  return fields;
}

/** The setting, which the times in `demand` must bear out; or else their step. */
function periodLength(settings: Item | undefined, { timeline, findings }: Context): unknown {
  const { stepMinutes } = timeline;
  const stated = settings?.values.period_minutes;
  if (!settings || stated === undefined) return stepMinutes === 60 ? undefined : stepMinutes;
  if (stepMinutes !== undefined && stepMinutes !== stated) {
    findings.fault(
      settings.row.place('period_minutes'),
      `period_minutes is ${stated}, but the times in demand are ${stepMinutes} minutes apart`,
    );
  }
  return stated;
}
