import { InputError, type Network } from '@switchcurve/model';
import { type Circuit, circuitOf, isSameCircuit } from './circuit';
import { type Outage, outageOf } from './outages';
import { PowerFlow } from './power-flow';
import { OutageScreen } from './screening';
import { bridgesOf, type Islands, islandsOf } from './topology';

/** The costly part of a grid, which depends on the circuit alone and grows as it is used. */
export class Analysis {
  readonly islands: Islands;
  readonly physics: PowerFlow;
  /** By contingency. */
  readonly splits: readonly boolean[];
  private readonly bridges: Uint8Array;
  private readonly outages = new Map<number, Outage>();
  private outageScreen: OutageScreen | undefined;

  constructor(readonly circuit: Circuit) {
    const islands = (this.islands = islandsOf(circuit));
    const bridges = (this.bridges = bridgesOf(circuit));
    this.physics = new PowerFlow(circuit, islands.references);
    this.splits = circuit.lostLines.map(
      (lines) =>
        lines.some((line) => bridges[line]) ||
        (lines.length > 1 &&
          islandsOf(circuit, lines).references.length > islands.references.length),
    );
  }

  /** Of a contingency that splits no island. The network only lends its names. */
  outage(contingency: number, { contingencies = [] }: Network): Outage {
    const outage =
      this.outages.get(contingency) ??
      outageOf(this.physics, contingency, this.circuit.lostLines[contingency]);
    if (!outage) {
      throw new InputError(
        `contingency ${contingencies[contingency].name}: the reactances that remain cancel out, so the flows are not determined`,
      );
    }
    this.outages.set(contingency, outage);
    return outage;
  }

  /** For the contingencies that lose only lines, if there are any. */
  screen(network: Network): OutageScreen | undefined {
    if (this.outageScreen) return this.outageScreen;
    const outages = [...this.splits.keys()]
      .filter((contingency) => !this.splits[contingency] && !this.circuit.losesUnits[contingency])
      .map((contingency) => this.outage(contingency, network));
    if (outages.length === 0) return undefined;
    return (this.outageScreen = new OutageScreen(this.physics, outages, this.bridges));
  }
}

const ofNetwork = new WeakMap<Network, Analysis>();
let latest: WeakRef<Analysis> | undefined;

/**
 * One analysis serves every stage of a solve and every window of a horizon, and lives as long as
 * a network that it served. It is matched by its numbers, so a network may be changed in place.
 */
export function analysisOf(network: Network): Analysis {
  const circuit = circuitOf(network);
  const analysis =
    [ofNetwork.get(network), latest?.deref()].find(
      (known) => known && isSameCircuit(known.circuit, circuit),
    ) ?? new Analysis(circuit);
  ofNetwork.set(network, analysis);
  latest = new WeakRef(analysis);
  return analysis;
}
