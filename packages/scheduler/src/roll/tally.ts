import { type Modules, OPTIMAL_GAP, relativeGap, type Result } from '@switchcurve/model';
import type { Answer } from '../engines/context';
import { count } from '../words';

const ROLES = ['engine', 'dispatcher', 'bounder'] as const;

/** What the windows' answers come to, apart from their schedules. */
export class Tally {
  private readonly warnings = new Set<string>();
  private readonly used = ROLES.map(() => new Set<string>());
  private boundRestsOn: string | undefined;
  private readonly work: { calls?: Modules['calls']; seconds?: Modules['seconds'] } = {};
  private stopped = 0;

  /** @param gap What the window aimed at. */
  add({ incumbent, lowerBound, modules, warnings = [] }: Answer, gap: number): void {
    for (const warning of warnings) this.warnings.add(warning);
    ROLES.forEach((role, index) => {
      if (incumbent || this.used[index].size === 0) this.used[index].add(modules[role]);
    });
    this.boundRestsOn ??= modules.boundRestsOn;
    for (const figure of ['calls', 'seconds'] as const) {
      const { dispatcher = 0, bounder = 0 } = this.work[figure] ?? {};
      const more = modules[figure];
      if (more)
        this.work[figure] = {
          dispatcher: dispatcher + more.dispatcher,
          bounder: bounder + more.bounder,
        };
    }
    if (incumbent && relativeGap(incumbent.cost, lowerBound) > Math.max(gap, OPTIMAL_GAP))
      this.stopped++;
  }

  /** @param addsUp Whether the bound is the sum of the windows' own. */
  summary(ofProblem: readonly string[], addsUp: boolean): Pick<Result, 'modules' | 'warnings'> {
    const { boundRestsOn, stopped } = this;
    const [engine, dispatcher, bounder] = this.used.map((names) => [...names].join(', ') || 'none');
    const modules: Modules = {
      engine,
      dispatcher,
      bounder,
      ...(addsUp && boundRestsOn && { boundRestsOn }),
      ...this.work,
    };
    const warnings = [
      ...ofProblem,
      ...this.warnings,
      ...(stopped > 0 ? [`${count(stopped, 'window')} stopped short of the gap`] : []),
    ];
    return { modules, ...(warnings.length > 0 && { warnings }) };
  }
}
