import type { Commitment, Incumbent } from '@switchcurve/model';
import type { ScenarioRows } from './scenario-rows';

/** Dispatches each scenario under its commitment. One that fails, or for which time ran out, has no schedule. */
export type ServeScenarios = (
  commitments: readonly Commitment[],
) => Promise<readonly (Incumbent | undefined)[]>;

/** The schedules of the shared fleet's commitments. It remembers the last, and the cheapest. */
export class Schedules {
  /** By scenario. */
  best: readonly Incumbent[] | undefined;
  private last: { commitment: Commitment; found: readonly (Incumbent | undefined)[] } | undefined;
  private readonly scenarios: readonly ScenarioRows[];
  private readonly serve: ServeScenarios;

  constructor(scenarios: readonly ScenarioRows[], serve: ServeScenarios) {
    this.scenarios = scenarios;
    this.serve = serve;
  }

  costOf(found: readonly Incumbent[]): number {
    return this.scenarios.reduce((sum, { weight }, at) => sum + weight * found[at].cost, 0);
  }

  async byScenario(commitment: Commitment): Promise<readonly (Incumbent | undefined)[]> {
    if (!this.last?.commitment.every((on, index) => on === commitment[index])) {
      const found = await this.serve(this.scenarios.map((each) => each.commitmentIn(commitment)));
      this.last = { commitment, found };
    }
    return this.last.found;
  }

  /** The commitment with its expected cost, as the search holds a schedule. */
  readonly whole = async (commitment: Commitment): Promise<Incumbent | undefined> => {
    const found = await this.byScenario(commitment);
    if (!found.every((each) => each !== undefined)) return undefined;
    const cost = this.costOf(found);
    if (!this.best || cost < this.costOf(this.best)) this.best = found;
    return { commitment, dispatch: found[0].dispatch, cost };
  };
}
