import { rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { writeResult } from '@switchcurve/formats';
import { loadFiles, writeAtomically } from '@switchcurve/formats/node';
import { digest, fingerprintOf } from './fingerprint';
import type { PlannedCase } from './folder/plan';
import { figuresOf } from './folder/stored-result';
import { type CaseReport, summaryCsv } from './folder/summary';
import { failureOf, type Job, type JobOutcome, type Runner } from './job';
import type { BatchOptions } from './options';
import { createWindow } from './window';

interface Work {
  readonly runner: Runner;
  readonly template: Omit<Job, 'files'>;
  readonly modules: string;
}

/** However it ends, the summary is written, with a row for every case. */
export async function solveAll(
  cases: readonly PlannedCase[],
  { runner, template, modules }: Work,
  { out, force, signal, onProgress }: BatchOptions,
): Promise<CaseReport[]> {
  const reports = cases.map(({ name, path }): CaseReport => ({ name, path, status: 'pending' }));
  const window = createWindow(runner.capacity);
  let done = 0;
  try {
    for (const [index, planned] of cases.entries()) {
      if (signal?.aborted) break;
      const finish = (found: Partial<CaseReport>): void => {
        reports[index] = { ...reports[index], ...found };
        done++;
        onProgress?.({ report: reports[index], done, total: cases.length });
      };
      const files = await loadFiles(planned.path).catch((error) => finish(failureOf(error)));
      if (!files) continue;

      const job = { ...template, files };
      const fingerprint = fingerprintOf(job, modules);
      const { stored, resultPath } = planned;
      if (!force && stored.kind === 'result' && stored.source.fingerprint === fingerprint) {
        finish({ ...stored.figures, skipped: true });
        continue;
      }
      // The same in a resumed batch, which so picks up what workers finished in the meantime.
      const id = digest(`${fingerprint} ${hostname()} ${resolve(resultPath)}`);
      const bytes = files.reduce((total, file) => total + file.bytes.length, 0);
      await window.admit(bytes, () =>
        runner.run(job, id).then(
          async (outcome) => {
            finish(await store(outcome, planned, fingerprint));
            runner.forget?.(id);
          },
          (error) => (signal?.aborted ? undefined : Promise.reject(error)),
        ),
      );
    }
    await window.drain();
  } finally {
    await runner.close();
    await window.drain().catch(() => undefined);
    await writeAtomically(join(out, 'summary.csv'), summaryCsv(reports), { inputs: [] });
  }
  return reports;
}

async function store(
  outcome: JobOutcome,
  { key, resultPath, stored }: PlannedCase,
  fingerprint: string,
): Promise<Partial<CaseReport>> {
  if ('failure' in outcome) {
    // An earlier result would pass for the answer to a case that has since changed.
    const isStale = stored.kind === 'result' && stored.source.fingerprint !== fingerprint;
    if (isStale) await rm(resultPath, { force: true });
    return outcome.failure;
  }
  const result = { ...outcome.result, source: { case: key, fingerprint } };
  try {
    await writeAtomically(resultPath, await writeResult(result, 'json'), { inputs: [] });
    return figuresOf(result);
  } catch (error) {
    return { ...failureOf(error), status: 'error' };
  }
}
