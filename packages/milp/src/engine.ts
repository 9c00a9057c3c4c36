import { earlierFixings } from '@switchcurve/cost-models';
import { type Control, type Engine, FREE, InputError, type WarmStart } from '@switchcurve/model';
import type { Candidate } from './exact-dispatch';
import { featuresWith } from './module';
import type { HighsEngineOptions } from './options';
import { overtimeOf } from './search/overtime';
import { search } from './search/search';
import { prepareInstance } from './instance';
import { OUT_OF_MEMORY, type Solver } from './solver/request';

const ROUGH_PRICES =
  "time ran out before the final dispatch, so each price is the dearest running unit's average cost";

export function engineOn(solver: Solver, options: HighsEngineOptions): Engine {
  const { grid, maxNodes = Infinity, solverOptions } = options;
  if (!(maxNodes >= 1 && Math.floor(maxNodes) === maxNodes)) {
    throw new InputError(`maxNodes: expected a whole number of at least 1, got ${maxNodes}`);
  }
  return {
    name: 'milp',
    features: featuresWith(options),
    async solve(problem, control, start = {}) {
      const { fixings } = start;
      const overtime = overtimeOf(control);
      const instance = prepareInstance(problem, solver, grid);
      const held = start.incumbent ? undefined : earlierFixings(instance.system, start);
      const known = held
        ? (await search(instance, withoutBounds(control), { fixings: held, maxNodes: 1, overtime }))
            .best
        : knownSchedule(start);
      const { best, lowerBound, status } = await search(
        instance,
        fixings?.some((fixing) => fixing !== FREE) ? withoutBounds(control) : control,
        { fixings, known, maxNodes, solverOptions, overtime },
      );
      const warnings = status === 'out-of-memory' ? [OUT_OF_MEMORY] : [];
      if (best?.rough) warnings.push(ROUGH_PRICES);
      return {
        ...(best && { incumbent: await best.withPrices(overtime) }),
        lowerBound,
        ...(warnings.length > 0 && { warnings }),
      };
    },
  };
}

/** A bound under fixings is no bound for the whole problem, so it is not reported as progress. */
function withoutBounds(control: Control): Control {
  return { ...control, report: ({ cost }) => control.report({ cost }) };
}

function knownSchedule({ incumbent, fixings }: WarmStart): Candidate | undefined {
  if (!incumbent) return undefined;
  const { commitment, cost, dispatch } = incumbent;
  if (fixings?.some((fixing, index) => fixing !== FREE && fixing !== commitment[index]))
    return undefined;
  return {
    status: 'feasible',
    commitment,
    cost,
    output: dispatch.output,
    withPrices: async () => incumbent,
  };
}
