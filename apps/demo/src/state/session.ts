import { batch, computed, signal } from '@preact/signals';
import type { Problem } from '@switchcurve/model';
import type { Settings } from './settings';

/** A case as it was opened. */
export interface Source {
  readonly title: string;
  /** Its folder, for one of the examples. */
  readonly example?: string;
  readonly problem: Problem;
  readonly warnings: readonly string[];
}

/** One state of the case. Each edit or opened case makes a new step, and undoing it goes back to `previous`. */
export interface Step {
  readonly source: Source;
  readonly problem: Problem;
  readonly settings: Settings;
  readonly previous?: Step;
  /** What the edit did. */
  readonly label?: string;
  /** Successive edits with the same gesture, such as the moves of one drag, make a single step. */
  readonly gesture?: string;
}

/** A cell of the commitment grid, as indices. */
export interface Selection {
  readonly unit: number;
  readonly period: number;
}

export const step = signal<Step | undefined>();
/** Set once the user has chosen a cell. */
export const chosen = signal<Selection | undefined>();
export const canUndo = computed(() => step.value?.previous !== undefined);
export const isEdited = computed(() => history(step.value).length > 1);

export function edit(
  label: string,
  change: Partial<Pick<Step, 'problem' | 'settings'>>,
  gesture?: string,
): void {
  const now = step.value;
  if (!now) return;
  const previous = gesture !== undefined && gesture === now.gesture ? now.previous : now;
  step.value = { ...now, ...change, label, gesture, previous };
}

export function undo(): void {
  const { source, previous } = step.value ?? {};
  if (!previous) return;
  batch(() => {
    if (previous.source !== source) chosen.value = undefined;
    step.value = previous;
  });
}

/** This step and all before it since its case was opened, latest first. */
export function history(latest: Step | undefined): Step[] {
  const steps: Step[] = [];
  for (let each = latest; each && each.source === latest?.source; each = each.previous)
    steps.push(each);
  return steps;
}

/** A copy that can be undone back through so many cases, its own included. */
export function withLastCases(latest: Step | undefined, cases: number): Step | undefined {
  if (cases === 0 || !latest) return undefined;
  const steps = history(latest);
  const before = withLastCases(steps.at(-1)?.previous, cases - 1);
  return steps.reduceRight<Step | undefined>((previous, each) => ({ ...each, previous }), before);
}

/** Is itself a step, so it can be undone. */
export function reset(): void {
  const first = history(step.value).at(-1);
  if (first)
    edit('Back to the case as opened', { problem: first.problem, settings: first.settings });
}
