import {
  compile,
  type Feature,
  featuresOf,
  type Module,
  type Problem,
  type Unit,
} from '@switchcurve/model';

/** The fields that make up a feature. Leaving them out can only widen the choice and lower the cost. */
type Rules = Partial<Record<Feature, readonly (keyof Unit | keyof Problem)[]>>;

/** These bear on which units run, and never on their outputs. */
export const ON_OFF_RULES: Rules = {
  'minimum-times': ['minUpHours', 'minDownHours'],
  'start-costs': ['startCost', 'stopCost'],
  'start-limits': ['maxStarts', 'maxStops', 'plants'],
  'fixed-status': ['mustRun', 'status'],
};

export const RELAXABLE_RULES: Rules = {
  ...ON_OFF_RULES,
  ramps: ['rampUp', 'rampDown', 'startLimit', 'stopLimit', 'stopCeiling'],
  'energy-limits': ['maxEnergy', 'energyLimits'],
  'curved-fuel-limits': ['energyLimits'],
  reserve: ['reserves'],
};

export function lackedBy(module: Module, features: readonly Feature[]): Feature[] {
  return features.filter((feature) => !module.features.includes(feature));
}

/** The problem without the rules that a module lacks, or `undefined` where it lacks more than these. */
export function withoutRules(problem: Problem, module: Module, rules: Rules): Problem | undefined {
  const lacked = lackedBy(module, featuresOf(problem));
  if (lacked.length === 0) return problem;
  const fields: string[] = lacked.flatMap((feature) => rules[feature] ?? []);
  if (fields.length === 0) return undefined;

  const omit = <Item extends object>(item: Item, keys: readonly string[]): Item =>
    Object.fromEntries(Object.entries(item).filter(([key]) => !keys.includes(key))) as Item;
  const compiled = compile(problem).units;
  const units = problem.units.map((unit, index) =>
    omit(unit, [
      ...fields,
      ...(fields.includes('plants') ? ['plant'] : []),
      // Its minimum down time is what lets a must-run unit stay off after an outage.
      ...(fields.includes('minDownHours') && compiled[index].outage.includes(1) ? ['mustRun'] : []),
    ]),
  );
  const relaxed = { ...omit(problem, fields), units };
  return lackedBy(module, featuresOf(relaxed)).length === 0 ? relaxed : undefined;
}
