import type { Reserve } from '@switchcurve/model';
import { isBlank } from '../../sheets/sheet';
import { DEMAND, MARKETS, PLAIN_RESERVE } from '../catalogue';
import type { Context } from './context';
import type { Entry } from './frame';
import { isPercentage } from './quantities';

export interface Demand {
  readonly demand: number[];
  readonly reserve?: Reserve;
}

export function readDemand({ frames, read, findings, timeline }: Context): Demand {
  const frame = frames.get(DEMAND);
  // A fleet that trades at markets needs no demand. Its horizon is that of the profiles.
  if (!frame) return { demand: Array<number>(frames.has(MARKETS) ? timeline.periods : 0).fill(0) };
  if (frame.rows.length === 0 && frame.has('demand'))
    findings.fault(frame.sheet.place, 'has no rows below its header');

  const entriesOf = (column: string): Entry[] =>
    frame.rows.flatMap((row) => row.entry(column) ?? []);
  const numberIn = (entry: Entry): number =>
    read.cell(entry, { ...entry.heading.column, required: true }) as number;
  const demand = entriesOf('demand').map(numberIn);

  const entries = entriesOf('reserve');
  if (entries.every(({ cell }) => isBlank(cell))) return { demand };
  const amounts = entries.map((entry) => (isBlank(entry.cell) ? 0 : numberIn(entry)));
  const isShare = entries.map((entry) => (isBlank(entry.cell) ? undefined : isPercentage(entry)));
  const part = (share: boolean): number[] =>
    amounts.map((amount, period) => (isShare[period] === share ? amount : 0));
  const reserve = {
    name: PLAIN_RESERVE,
    ...(isShare.includes(false) && { megawatts: part(false) }),
    ...(isShare.includes(true) && { shareOfDemand: part(true) }),
  };
  return { demand, reserve };
}
