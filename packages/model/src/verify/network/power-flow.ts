import { reduce, type Reduction, solveAngles } from './angles';
import { type Branch, inSeriesPairs } from './circuit';

/** Flows are MW by line, and injections MW by bus. */
export interface PowerFlow {
  readonly reduction: Reduction;
  /** The lines, and then any that `inSeriesPairs` adds, with their ends by rank. */
  readonly branches: readonly Branch[];
  flows(injection: Float64Array): Float64Array;
  /**
   * For a loss of lines that splits no island, the share of each one's flow that moves to every
   * line: `after[line] = flows[line] + Σ shares[k][line]·flows[lost[k]]`.
   */
  losing(lost: readonly number[]): Float64Array[];
}

export function powerFlow(realBuses: number, lines: readonly Branch[]): PowerFlow {
  const { buses, branches: byBus } = inSeriesPairs(realBuses, lines);
  const reduction = reduce(buses, byBus);
  const { rankOfBus } = reduction;
  const branches = byBus.map(({ from, to, susceptance, shift }) => {
    return { from: rankOfBus[from], to: rankOfBus[to], susceptance, shift };
  });
  const shifters = branches.filter(({ shift }) => shift !== 0);
  const flowsAt = (angles: Float64Array, shifted: 0 | 1): Float64Array => {
    const flows = new Float64Array(lines.length);
    for (let line = 0; line < flows.length; line++) {
      const { from, to, susceptance, shift } = branches[line];
      flows[line] = susceptance * (angles[from] - angles[to] - shifted * shift);
    }
    return flows;
  };
  const transferAcross = ({ from, to }: Branch): Float64Array => {
    const injection = new Float64Array(buses);
    [injection[from], injection[to]] = [1, -1];
    return flowsAt(solveAngles(reduction, injection), 0);
  };

  return {
    reduction,
    branches,
    flows(injection) {
      const shifted = new Float64Array(buses);
      for (let bus = 0; bus < injection.length; bus++) shifted[rankOfBus[bus]] = injection[bus];
      for (const { from, to, susceptance, shift } of shifters) {
        shifted[from] += susceptance * shift;
        shifted[to] -= susceptance * shift;
      }
      return flowsAt(solveAngles(reduction, shifted), 1);
    },

    // A line is as good as lost once a transfer z between its ends is all that it carries:
    // z = flow + response·z. Lines are lost in turn, each from the network that the last one left.
    losing(lost) {
      const responses: Float64Array[] = [];
      const applyLosses = (flows: Float64Array): void =>
        responses.forEach((response, turn) => {
          const line = lost[turn];
          const transfer = flows[line] / (1 - response[line]);
          for (let other = 0; other < flows.length; other++)
            flows[other] += response[other] * transfer;
          for (let earlier = 0; earlier <= turn; earlier++) flows[lost[earlier]] = 0;
        });
      for (const line of lost) {
        const response = transferAcross(branches[line]);
        applyLosses(response);
        responses.push(response);
      }
      return lost.map((line) => {
        const shares = new Float64Array(lines.length);
        shares[line] = 1;
        applyLosses(shares);
        shares[line] = -1;
        return shares;
      });
    },
  };
}
