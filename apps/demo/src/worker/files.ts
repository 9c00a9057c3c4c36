import { readCase, type ReadOptions, writeCase, writeResult } from '@switchcurve/formats';
import { hasSchedule, type Problem, type Result } from '@switchcurve/model';
import { lineFlows, reasonsFor, settleAll } from '@switchcurve/scheduler';

export interface ReadCase {
  readonly problem: Problem;
  readonly warnings: readonly string[];
}

export type Download =
  | 'report.html'
  | `result.${'json' | 'csv' | 'xlsx'}`
  | `case.${'json' | 'xlsx'}`;

/** Files chosen together are one case. A table beside a MATPOWER case is its demand. */
export async function readFiles(
  chosen: readonly File[],
  options: ReadOptions = {},
): Promise<ReadCase> {
  const files = await Promise.all(
    chosen.map(async (file) => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
  const matpower = files.find(({ name }) => /\.m$/i.test(name));
  if (!matpower || files.length !== 2) return readCase(files, options);
  return readCase([matpower], { ...options, demand: files.find((file) => file !== matpower) });
}

export async function writeDownload(
  download: Download,
  title: string,
  problem: Problem,
  result: Result | undefined,
): Promise<Uint8Array | string> {
  if (download === 'case.json' || download === 'case.xlsx') {
    const [file] = await writeCase(problem, download === 'case.json' ? 'json' : 'xlsx');
    return file.bytes;
  }
  if (!result) throw new Error('There is no result to download yet.');
  if (download !== 'report.html') {
    return writeResult(result, download.slice('result.'.length) as 'json' | 'csv' | 'xlsx');
  }
  const { reportPage } = await import('@switchcurve/charts/node');
  if (!hasSchedule(result) || problem.scenarios) return reportPage(problem, result, { title });
  return reportPage(problem, result, {
    title,
    settlement: await settleAll(problem, result),
    lines: lineFlows(problem, result),
    reasons: (at) => reasonsFor(problem, result, at),
  });
}
