import { type Problem, type Schedule, type Unit, validate, verify } from '@switchcurve/model';

/** 10 to 100 MW, at 100 an hour plus 10 per MWh. */
export function unit(fields: Partial<Unit> = {}): Unit {
  const cost = { kind: 'quadratic', noLoad: 100, linear: 10, quadratic: 0 } as const;
  return { name: 'G', minOutput: 10, maxOutput: 100, cost, ...fields };
}

export function points(...list: [number, number][]) {
  return { kind: 'piecewise', points: list } as const;
}

/** Each unit is on wherever its output is not 0. */
export function running(outputs: Record<string, number[]>): Schedule {
  return {
    units: Object.entries(outputs).map(([name, output]) => ({
      name,
      on: output.map((megawatts) => Number(megawatts !== 0)),
      output,
    })),
  };
}

/** The verdict on a valid problem, with each violation as `constraint name period`. */
export function judge(problem: Problem, schedule: Schedule) {
  const verdict = verify(validate(problem).problem, schedule);
  const broken = verdict.violations.map(({ constraint, name, period }) =>
    [constraint, name, period].filter((part) => part !== undefined).join(' '),
  );
  return { ...verdict, broken };
}

/** One unit whose output is the whole demand. */
export function alone(fields: Partial<Unit>, output: number[], rest: Partial<Problem> = {}) {
  return judge({ demand: output, units: [unit(fields)], ...rest }, running({ G: output }));
}
