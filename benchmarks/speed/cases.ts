import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readCaseAt } from '@switchcurve/formats/node';
import type { Problem } from '@switchcurve/model';

export interface Case {
  readonly name: string;
  readonly problem: Problem;
  readonly bestKnown?: number;
}

/** The least costs known for the systems of Kazarlis, Bakirtzis and Petridis (1996), by fleet size. */
const KAZARLIS_BEST = { 10: 563_937.69, 20: 1_123_297.43, 40: 2_242_575.5, 100: 5_597_770.34 };

export async function example(name: string): Promise<Case> {
  const path = fileURLToPath(new URL(`../../examples/cases/${name}`, import.meta.url));
  return { name, problem: (await readCaseAt(path)).problem };
}

export function kazarlis(): Promise<Case[]> {
  return Promise.all(
    Object.entries(KAZARLIS_BEST).map(async ([units, bestKnown]) => ({
      ...(await example(`kazarlis-${units}`)),
      bestKnown,
    })),
  );
}

/** Every PGLib-UC file under a folder, with its best known cost if the folder has a `reference.csv`. */
export function pglibCases(folder: string): Promise<Case[]> {
  const reference = join(folder, 'reference.csv');
  const [header = [], ...rows] = existsSync(reference)
    ? readFileSync(reference, 'utf8')
        .trim()
        .split('\n')
        .map((line) => line.split(','))
    : [];
  const best = new Map(rows.map((row) => [row[0], Number(row[header.indexOf('best_known_cost')])]));
  const extension = /\.json(\.gz)?$/;
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    extension.test(file),
  );
  return Promise.all(
    files.sort().map(async (file) => {
      const name = file.replace(extension, '');
      return {
        name,
        problem: (await readCaseAt(join(folder, file))).problem,
        bestKnown: best.get(name),
      };
    }),
  );
}
