import { compile, type Problem, type Schedule, type Storage, valueAt } from '@switchcurve/model';
import type { Window } from './windows';

type Range = readonly [low: number, high: number];

const clamp = (value: number, [low, high]: Range): number => Math.min(Math.max(value, low), high);

/**
 * Carries each store's level from window to window. A window must end at a level from which the
 * later limits can still be met, and a `paced` one also an even share of the way to the final level.
 */
export interface Stores {
  handOver(cut: Problem, window: Window, kept: Partial<Schedule>, paced: boolean): Problem;
  /** Takes note of where the first window started each cyclic store, which is where it must end. */
  closeCycles(solved: Problem, schedule: Schedule): void;
}

export function createStores(whole: Problem): Stores {
  let stores = (whole.storage ?? []).map((store) => withOutlook(store, whole));
  const periods = whole.demand.length;
  return {
    handOver(cut, { first, end }, kept, paced) {
      const storage = cut.storage?.map((sliced, index): Storage => {
        const { store, viable } = stores[index];
        const [final, atEnd] = [viable(periods - 1), viable(end - 1)];
        if (store.cyclic) return startOfCycle(sliced, final, atEnd, paced);

        const initialLevel = Math.max(
          0,
          kept.storage?.[index].level[first - 1] ?? store.initialLevel ?? 0,
        );
        const toward = (target: number): number =>
          initialLevel + ((target - initialLevel) * (end - first)) / (periods - first);
        const [low, high] = [store.minFinalLevel ?? 0, store.maxFinalLevel ?? Infinity];
        const even = [
          initialLevel < low ? toward(low) : low,
          initialLevel > high ? toward(high) : high,
        ];
        const [minFinalLevel, maxFinalLevel] = paced
          ? even.map((level) => clamp(level, atEnd))
          : atEnd;
        return { ...sliced, cyclic: false, initialLevel, minFinalLevel, maxFinalLevel };
      });
      return storage ? { ...cut, storage } : cut;
    },
    closeCycles(solved, schedule) {
      stores = stores.map((outlook, index) => {
        if (!outlook.store.cyclic) return outlook;
        const start =
          solved.storage?.[index].initialLevel ?? schedule.storage?.[index].level.at(-1) ?? 0;
        const level = clamp(start, outlook.viable(periods - 1));
        return withOutlook(
          { ...outlook.store, cyclic: false, minFinalLevel: level, maxFinalLevel: level },
          whole,
        );
      });
    },
  };
}

export function hasLevelTargets({ storage = [] }: Problem): boolean {
  return storage.some(
    (store) => store.cyclic || (store.minFinalLevel ?? store.maxFinalLevel) !== undefined,
  );
}

/** The first window is cyclic by itself, if it can end at a level that the horizon may end at. Or it starts full. */
function startOfCycle(store: Storage, final: Range, atEnd: Range, paced: boolean): Storage {
  const [low, high] = [Math.max(final[0], atEnd[0]), Math.min(final[1], atEnd[1])];
  return paced && low <= high
    ? { ...store, minFinalLevel: low, maxFinalLevel: high }
    : {
        ...store,
        cyclic: false,
        initialLevel: final[1],
        minFinalLevel: atEnd[0],
        maxFinalLevel: atEnd[1],
      };
}

/** The levels at the end of each period from which charging, or discharging, flat out meets all later limits. */
function withOutlook(
  store: Storage,
  { demand, periodMinutes }: Problem,
): { store: Storage; viable(period: number): Range } {
  const [rules] = compile({ demand, periodMinutes, units: [], storage: [store] }).storage;
  const [low, high] = [rules.minLevel.slice(), rules.maxLevel.slice()];
  for (let next = demand.length - 1; next > 0; next--) {
    const retention = rules.retention[next];
    if (retention === 0) continue;
    // level(next) = retention·level + stored·charge − drawn·discharge
    const limits: Range = [
      valueAt(store.minLevel ?? 0, next - 1),
      valueAt(store.maxLevel, next - 1),
    ];
    low[next - 1] = clamp(
      (low[next] - rules.stored[next] * rules.maxCharge[next]) / retention,
      limits,
    );
    high[next - 1] = clamp(
      (high[next] + rules.drawn[next] * rules.maxDischarge[next]) / retention,
      limits,
    );
  }
  return { store, viable: (period) => [low[period], high[period]] };
}
