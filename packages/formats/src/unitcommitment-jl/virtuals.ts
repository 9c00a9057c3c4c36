import type { Link, Market } from '@switchcurve/model';
import { quote } from '../foreign/findings';
import { readSection } from '../foreign/json';
import { mapSeries } from '../foreign/series';
import type { Context } from './context';

/** An INC is bought from, a DEC is sold to, and a UTC pays to put power in at its source and take it out at its sink. */
export function readVirtuals(context: Context): { markets: Market[]; links: Link[] } {
  const { file, schemas, findings, perHour } = context;
  const markets: Market[] = [];
  const links: Link[] = [];
  const entries = Object.entries(file['Virtual transactions'] ?? {});
  const virtuals = readSection(schemas.virtual, entries, 'virtual transaction', findings);
  for (const { name, place, fields } of virtuals) {
    const required = <Key extends keyof typeof fields>(
      key: Key,
    ): NonNullable<(typeof fields)[Key]> => {
      if (fields[key] === undefined) findings.fault(`${place}, ${quote(key)}`, 'is missing');
      return fields[key] ?? findings.abandon();
    };
    const type = fields.Type.toUpperCase();
    const most = fields['Maximum quantity (MW)'];
    const price = perHour(required(type === 'INC' ? 'Offer price ($/MW)' : 'Bid price ($/MW)'));
    if (type === 'UTC') {
      const [from, to] = [required('Sink bus'), required('Source bus')];
      const cost = mapSeries(price, (bid) => 0 - bid);
      links.push({ name, from, to, limit: most, reverseLimit: 0, cost });
    } else {
      const quantity = type === 'INC' ? { maxPurchase: most } : { maxSale: most };
      markets.push({ name, bus: required('Bus'), price, ...quantity });
    }
  }
  return { markets, links };
}
