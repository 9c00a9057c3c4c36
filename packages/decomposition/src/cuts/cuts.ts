import type { Relaxation } from '../relaxation';
import { HEADROOM } from '../response/path';
import type { Mix, Row } from '../rows/row';
import { CUTS } from '../tuning';
import { lineCaps } from './line-caps';
import { pocketCuts } from './pockets';
import { roundingCut } from './rounding-cut';

/** Rows that every schedule keeps, added to a relaxation while they raise its bound. */
export class Cuts {
  /** How many times in a row each has been found loose. */
  private readonly looseFor = new Map<Row, number>();
  /** These come with the lines' rows, and stay as long. */
  private readonly caps: Row[] = [];
  private isSuspended = false;
  private readonly relaxation: Relaxation;
  /** For each balance, the reserve row of its period that takes every unit's headroom. */
  private readonly reserves: readonly (Row | undefined)[];
  private readonly find: (mix: Mix) => Row[];

  /** `find` gives the cuts that a mix breaks. By default they come from the coupling's balances and lines. */
  constructor(relaxation: Relaxation, find?: (mix: Mix) => Row[]) {
    this.find = find ?? ((mix) => [...this.fromBalances(mix), ...pocketCuts(relaxation, mix)]);
    const { balances, reserves } = relaxation.coupling;
    const { periods } = relaxation.system;
    const open = reserves.filter(
      ({ terms }) =>
        terms.length === 1 && !terms[0].weights && Math.floor(terms[0].from / periods) === HEADROOM,
    );
    this.relaxation = relaxation;
    this.reserves = balances.map(({ load }) =>
      open.findLast(({ reserve }) => reserve?.period === load?.period),
    );
    if (!relaxation.coupling.lines) return;
    const newCaps = lineCaps(relaxation);
    relaxation.coupling.watch(() => {
      const caps = this.isSuspended ? [] : newCaps();
      for (const cap of caps) this.caps.push(cap);
      return caps;
    });
  }

  /** Lifts them all, so that prices owe nothing to them. */
  suspend(): void {
    this.isSuspended = true;
    for (const cut of [...this.looseFor.keys(), ...this.caps]) this.relaxation.suspend(cut, true);
  }

  /** Adds cuts that the master's present mix breaks, and returns how many. */
  separate(find = this.find): number {
    const { relaxation, looseFor } = this;
    const cuts = find(relaxation.mix());
    this.prune();
    for (const cut of cuts) {
      relaxation.addRow(cut);
      looseFor.set(cut, 0);
    }
    return cuts.length;
  }

  private fromBalances(mix: Mix): Row[] {
    const { relaxation } = this;
    return relaxation.coupling.balances.flatMap((balance, index) => {
      const reserve = this.reserves[index];
      const withReserve = reserve && roundingCut(relaxation, mix, balance, reserve);
      return withReserve ?? roundingCut(relaxation, mix, balance, undefined) ?? [];
    });
  }

  private prune(): void {
    const { relaxation, looseFor } = this;
    const loose = relaxation.looseRows();
    for (const [cut, times] of looseFor) looseFor.set(cut, loose.has(cut) ? times + 1 : 0);
    const gone = relaxation.removeLooseRows((row) => (looseFor.get(row) ?? 0) >= CUTS.looseChecks);
    for (const row of gone) looseFor.delete(row);
  }
}
