import { type Cause, periodLabels } from '@switchcurve/model';
import type { Rolled } from '@switchcurve/rolling';
import { diagnose } from '../causes/diagnose';
import { directCauses } from '../causes/direct';
import { createContext, type SolveContext } from '../engines/context';

/** Why a part of the horizon has no schedule, with periods counted from the start of the whole. */
export async function causesOf(
  { problem, first }: NonNullable<Rolled['proof']>,
  whole: SolveContext,
  timeLimitSeconds: number | undefined,
): Promise<Cause[]> {
  const part = createContext(whole.platform, problem, {
    timeLimitSeconds,
    signal: whole.control.signal,
  });
  const direct = directCauses(part.system);
  const causes = direct.length > 0 ? direct : [await diagnose(part)];
  if (first === 0) return causes;

  const scope = `This holds whatever the state before ${periodLabels(whole.problem).name(first)}.`;
  const recounted = (words: string): string =>
    words.replace(/\d+/g, (period) => String(Number(period) + first));
  return causes.map((cause) => ({
    ...cause,
    period: cause.period + first,
    message: `${cause.message.replace(/\bperiods? \d+(?: to \d+)?/g, recounted)} ${scope}`,
  }));
}
