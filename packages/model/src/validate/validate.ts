import { InputError } from '../input-error';
import type { Problem } from '../problem';
import { DEFINITIONS } from '../resources/kinds';
import { collector, warningCollector } from './collector';
import { checkEmissions } from './emission-checks';
import { type Findings, within } from './findings';
import { checkGroups } from './group-checks';
import { checkLists } from './list-checks';
import { checkPlaces } from './place-checks';
import { problemSchema } from './problem-schema';
import { checkEachScenario, checkScenarios } from './scenario-checks';
import { looksLikeShare } from './series-checks';
import { reportShapeFaults } from './shape-faults';
import { checkTimes } from './time-checks';
import { checkUnit } from './unit-checks';
import { shown } from './wording';

/** What `validate` lets pass, and how its messages name a place. */
export interface ValidateOptions {
  /** Accepts a fleet with no demand, whose switching curves can still be drawn. Default false. */
  readonly allowNoDemand?: boolean;
  /** Names the file, row and column of a path such as `['units', 2, 'minOutput']`. */
  locate?(path: PropertyKey[]): string | undefined;
}

/** Checks that the input is a problem, or throws an `InputError` with its faults, up to a cap. */
export function validate(
  input: unknown,
  { allowNoDemand = false, locate }: ValidateOptions = {},
): { problem: Problem; warnings: string[] } {
  const candidate = lacksDemand(input) ? withDemandImplied(input, allowNoDemand) : input;
  const [faults, warnings] = [collector(candidate, locate), warningCollector(candidate, locate)];

  const { error } = problemSchema.safeParse(candidate);
  if (error) {
    reportShapeFaults(candidate, error.issues, faults.add);
    throw new InputError(faults.lines());
  }

  // The schema changes nothing, so the input serves as it is, with whatever arrays it shares.
  const problem = candidate as Problem;
  const findings = { fault: faults.add, warn: warnings.add };
  checkSystem(problem, allowNoDemand, findings);
  checkTimes(problem, findings);
  checkLists(problem, findings);
  problem.units.forEach((unit, index) => checkUnit(unit, within(findings, 'units', index)));
  for (const { list, check } of DEFINITIONS)
    problem[list]?.forEach((each, index) => check?.(each, within(findings, list, index), problem));
  checkGroups(problem, findings);
  checkEmissions(problem, findings);
  checkPlaces(problem, findings);
  checkScenarios(problem, findings);
  if (faults.lines().length > 0) throw new InputError(faults.lines());
  const known = warnings.lines();
  const more = checkEachScenario(problem, known, (own) => validate(own, { allowNoDemand }));
  return { problem, warnings: [...known, ...more] };
}

function lacksDemand(input: unknown): input is object {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return false;
  return (input as Partial<Problem>).demand === undefined;
}

/** A fleet that trades at markets needs no demand. Its horizon is that of their prices. */
function withDemandImplied(input: object, allowNoDemand: boolean): object {
  const { markets } = input as { markets?: unknown };
  const prices: unknown[] = Array.isArray(markets) ? markets.map((market) => market?.price) : [];
  const demand = prices.find(Array.isArray)?.map(() => 0) ?? (allowNoDemand ? [] : undefined);
  return demand ? { ...input, demand } : input;
}

function checkSystem(problem: Problem, allowNoDemand: boolean, { fault, warn }: Findings): void {
  const { demand, units, reserves } = problem;
  if (demand.length === 0 && !allowNoDemand) fault(['demand'], 'must have at least one period');
  if (
    units.length === 0 &&
    !DEFINITIONS.some(({ list, located }) => located && problem[list]?.length)
  )
    fault(['units'], 'must not be empty');
  const negative = demand.findIndex((megawatts) => megawatts < 0);
  if (negative >= 0) warn(['demand', negative], `is negative (${shown(demand[negative])} MW)`);
  reserves?.forEach(({ megawatts = 0 }, index) => {
    if (!looksLikeShare(megawatts, demand)) return;
    const predicate = 'is never above 1, but is read as MW, not as a share of the demand';
    warn(['reserves', index, 'megawatts'], predicate);
  });
}
