import { batch, effect, signal } from '@preact/signals';
import type { ReadOptions } from '@switchcurve/formats';
import { get, set } from 'idb-keyval';
import type { Download, ReadCase } from '../worker/files';
import type { ModuleNames } from '../worker/modules';
import { type Failure, failureOf, inWorker } from '../worker/pool';
import { EXAMPLES, loadExample } from './examples';
import { chosen, history, type Source, type Step, step, withLastCases } from './session';
import { DEFAULT_SETTINGS } from './settings';
import { answer } from './solving';

/** Something that went wrong outside a solve. */
export interface Trouble extends Failure {
  readonly heading: string;
  /** What could not be read, and how it was tried. */
  readonly upload?: { readonly files: readonly File[]; readonly options: ReadOptions };
}

export const trouble = signal<Trouble | undefined>();
/** What is being read or written. */
export const busy = signal<string | undefined>();
export const modules = signal<ModuleNames | undefined>();

/** Changes whenever the shape of a saved step does. */
const STORAGE_KEY = 'switchcurve-step-1';
/** After a reload, Undo reaches back through this many cases. */
const CASES_SAVED = 3;
let openings = 0;

/** Picks up where the last visit left off, and saves each step from then on. */
export async function resume(): Promise<void> {
  const saved = (async () => get<Step>(STORAGE_KEY))().catch(() => undefined);
  modules.value = await inWorker((service) => service.moduleNames()).catch(() => undefined);
  step.value ??= await saved;
  if (!step.value) await openExample([...EXAMPLES.keys()][0]);
  effect(() => void save(step.value));
}

async function save(latest: Step | undefined): Promise<void> {
  try {
    await set(STORAGE_KEY, withLastCases(latest, CASES_SAVED));
  } catch (error) {
    if (history(latest).length === 2) {
      trouble.value = { heading: 'Edits will not survive a reload here', ...failureOf(error) };
    }
  }
}

export function openExample(example: string): Promise<void> {
  const title = EXAMPLES.get(example)?.title ?? example;
  return open({ title, example }, loadExample(example));
}

export async function openFiles(files: readonly File[], options: ReadOptions = {}): Promise<void> {
  if (files.length === 0) return;
  const title =
    files.length <= 3 ? files.map(({ name }) => name).join(', ') : `${files.length} files`;
  return open(
    { title },
    inWorker((service) => service.readFiles(files, options)),
    { files, options },
  );
}

async function open(
  named: Pick<Source, 'title' | 'example'>,
  reading: Promise<ReadCase>,
  upload?: Trouble['upload'],
): Promise<void> {
  const opening = ++openings;
  busy.value = `Reading ${named.title}…`;
  const outcome = await reading.catch(failureOf);
  if (opening !== openings) return;
  batch(() => {
    busy.value = undefined;
    if ('faults' in outcome) {
      trouble.value = { heading: `Could not read ${named.title}`, ...outcome, upload };
      return;
    }
    const { problem, warnings } = outcome;
    trouble.value = chosen.value = undefined;
    const { engine = 'auto', gap } = EXAMPLES.get(named.example ?? '') ?? {};
    const settings = { ...DEFAULT_SETTINGS, engine, gap };
    step.value = {
      source: { ...named, problem, warnings },
      problem,
      settings,
      previous: step.value,
    };
  });
}

export async function download(what: Download): Promise<void> {
  if (!step.value) return;
  const { source, problem } = step.value;
  const result = answer.value && 'status' in answer.value ? answer.value : undefined;
  const name = `${source.example ?? source.title.replace(/\..*/s, '')}-${what}`;
  busy.value = `Writing ${name}…`;
  try {
    const content = await inWorker<Uint8Array | string>((service) =>
      service.writeDownload(what, source.title, problem, result),
    );
    const href = URL.createObjectURL(new Blob([content as BlobPart]));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    trouble.value = { heading: `Could not write ${name}`, ...failureOf(error) };
  }
  busy.value = undefined;
}
