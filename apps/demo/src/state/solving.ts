import { batch, computed, effect, signal, untracked } from '@preact/signals';
import {
  hasSchedule,
  type Problem,
  type Progress,
  type Result,
  type Solved,
} from '@switchcurve/model';
import { proxy } from 'comlink';
import { latestOnly } from '../worker/latest-only';
import { type Failure, failureOf, inWorker } from '../worker/pool';
import { createStopFlag, raise } from '../worker/stop-flag';
import { history, type Step, step } from './session';

export type Answer = Result | Failure;

/** A step that has a schedule. */
export interface Scheduled {
  readonly step: Step;
  readonly result: Solved;
}

/** A solve that has gone on long enough to show. */
export interface Running {
  readonly engine: string;
  readonly progress: readonly Progress[];
  readonly isStopping: boolean;
  /** Ends it with its best schedule. Called again, ends it at once with none. */
  stop(): void;
}

const MILLISECONDS_BEFORE_SHOWING = 800;
const MILLISECONDS_BETWEEN_UPDATES = 300;

const answers = new WeakMap<Step, Answer>();
/** The step that was answered last, which a drag may since have replaced. */
const answered = signal<{ step: Step } | undefined>();

export const running = signal<Running | undefined>();

/** The answer to the present step, once there is one. */
export const answer = computed(() => answered.value && step.value && answers.get(step.value));

/** The latest schedule of this case. It stays in view while an edit is solved, or proves infeasible. */
export const scheduled = computed((): Scheduled | undefined => {
  const [now, ...earlier] = history(step.value);
  const last = answered.value?.step;
  const isMidDrag = last?.gesture !== undefined && last.gesture === now?.gesture;
  const midDrag = isMidDrag && last.source === now.source ? [last] : [];
  return now && firstScheduled([now, ...midDrag, ...earlier]);
});

/** Whether the schedule in view is not the answer to the present step, and will not be at once. */
export const isStale = computed(() =>
  answer.value ? !isSolved(answer.value) : running.value !== undefined,
);

/** The latest problem that is known to be valid, because the reader or the scheduler has accepted it. */
export function accepted(now: Step): Problem {
  if (answer.value && 'status' in answer.value) return now.problem;
  return (scheduled.value?.step ?? now.source).problem;
}

export function answerTo(asked: Step): Answer | undefined {
  return answers.get(asked);
}

export function isSolved(given: Answer | undefined): given is Solved {
  return given !== undefined && 'status' in given && hasSchedule(given);
}

export function firstScheduled(steps: readonly Step[]): Scheduled | undefined {
  for (const each of steps) {
    const result = answers.get(each);
    if (isSolved(result)) return { step: each, result };
  }
  return undefined;
}

/** From now on, solves each step that has no answer. */
export function keepSolved(): void {
  const queue = latestOnly();
  effect(() => {
    const wanted = step.value;
    untracked(() =>
      queue(async (outdated) => {
        if (wanted && !answers.has(wanted)) await solveStep(wanted, outdated);
      }),
    );
  });
}

/** An edit begins from the schedule in view. A change of modules begins afresh, so that they compare fairly. */
function startFor({ problem }: Step): Solved | undefined {
  const shown = scheduled.peek();
  return shown?.step.problem === problem ? undefined : shown?.result;
}

async function solveStep(asked: Step, outdated: AbortSignal): Promise<void> {
  const flag = createStopFlag();
  const abandon = new AbortController();
  const progress: Progress[] = [];
  const began = performance.now();
  let tellWorker = (): void => {};
  let isStopping = false;

  const stop = (): void => {
    if (isStopping) return abandon.abort(new Error('The solve was abandoned, with no schedule.'));
    isStopping = true;
    raise(flag);
    tellWorker();
    publish();
  };
  const publish = (): void => {
    const { cost = Infinity, lowerBound = -Infinity } = progress.at(-1) ?? {};
    const now = { cost, lowerBound, seconds: (performance.now() - began) / 1000 };
    running.value = {
      engine: asked.settings.engine,
      progress: [...progress, now],
      isStopping,
      stop,
    };
  };
  const ticker = setInterval(() => {
    if (performance.now() - began >= MILLISECONDS_BEFORE_SHOWING) publish();
  }, MILLISECONDS_BETWEEN_UPDATES);

  const outcome = await inWorker<Result>(
    (service) => {
      tellWorker = () => void service.stop();
      const onProgress = proxy((latest: Progress) => void progress.push(latest));
      return service.solve(asked.problem, asked.settings, startFor(asked), flag, onProgress);
    },
    AbortSignal.any([outdated, abandon.signal]),
  ).catch((error) => (outdated.aborted ? undefined : failureOf(error)));

  clearInterval(ticker);
  raise(flag);
  batch(() => {
    running.value = undefined;
    if (!outcome) return;
    answers.set(asked, outcome);
    answered.value = { step: asked };
  });
}
