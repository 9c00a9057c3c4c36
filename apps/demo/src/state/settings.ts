/** How to solve, as the pickers have it. */
export interface Settings {
  readonly engine: string;
  readonly dispatcher: string;
  readonly bounder: string;
  readonly branching: boolean;
  /** Left out, the scheduler's default. */
  readonly gap?: number;
  readonly timeLimitSeconds: number;
}

export const DEFAULT_SETTINGS: Settings = {
  engine: 'auto',
  dispatcher: 'auto',
  bounder: 'auto',
  branching: true,
  timeLimitSeconds: 60,
};
