import type { LineWatch } from './line-limits';
import type { PowerFlow } from './power-flow';
import { Transfers } from './transfers';

/** The loss of one line and nothing else, which splits no island. */
export interface SingleOutage {
  readonly name: string;
  readonly line: number;
  /** MW, over all periods. */
  readonly largestFlow: number;
}

interface Before {
  readonly grid: PowerFlow;
  readonly flows: readonly Float64Array[];
  readonly looped: Uint8Array;
}

/**
 * A large network has thousands of these, so they are taken line by line. A lost line k is a
 * transfer of `flow_k / (1 − b_k·θ_kk)` between its ends, where θ_kl is the angle across k for one
 * MW sent across l. As θ_kl = θ_lk, one MW across a line shows what every outage moves to it.
 */
export function checkSingleOutages(
  outages: readonly SingleOutage[],
  limited: readonly number[],
  { grid: { reduction, branches }, flows, looped }: Before,
  watch: LineWatch,
): void {
  const transfers = new Transfers(reduction);
  const probes = outages.map(({ line, largestFlow }) => {
    const branch = branches[line];
    const transfer = 1 / (1 - branch.susceptance * transfers.ownAngle(branch));
    return { branch, transfer, weight: Math.abs(transfer) * largestFlow };
  });
  transfers.place(probes);

  const observe = (line: number, outage: number, share: number): void => {
    const { name, line: lost } = outages[outage];
    flows.forEach((before, period) =>
      watch.observe(line, period, before[line] + share * before[lost], name),
    );
  };

  for (const line of limited) {
    const { susceptance } = branches[line];
    let room = watch.room(line, flows);
    const near = looped[line] ? transfers.search(branches[line], room / Math.abs(susceptance)) : [];
    // A line with no room is over its emergency limit after an outage that moves nothing to it.
    if (room < 0 && near.length < outages.length) {
      const listed = new Set(near);
      observe(
        line,
        outages.findIndex((_, outage) => !listed.has(outage)),
        0,
      );
    }
    const atRisk = [];
    for (const outage of near) {
      const { branch, transfer } = probes[outage];
      const share = susceptance * transfers.angleAcross(branch) * transfer;
      const most = Math.abs(share) * outages[outage].largestFlow;
      if (!(most < room) && outages[outage].line !== line) atRisk.push({ outage, share, most });
    }
    // The largest goes first: once it is the line's worst, most of the others cannot be.
    const largest = atRisk.reduce((one, other) => (other.most > one.most ? other : one), atRisk[0]);
    for (const { outage, share, most } of largest ? [largest, ...atRisk] : []) {
      if (most < room) continue;
      observe(line, outage, share);
      room = watch.room(line, flows);
    }
  }
}
