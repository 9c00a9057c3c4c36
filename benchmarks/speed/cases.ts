import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readCaseAt } from '@switchcurve/formats/node';
import type { Problem } from '@switchcurve/model';

export interface Case {
  readonly name: string;
  readonly path: string;
  readonly bestKnown?: number;
  /** Argonne's published run. */
  readonly gurobi?: { readonly seconds: number; readonly gap: number };
}

const EXTENSION = /\.(json(\.gz)?|xlsx)$/;
/** The least costs known for the systems of Kazarlis, Bakirtzis and Petridis (1996). */
const BEST_KNOWN: Record<string, number> = {
  'kazarlis-10': 563_937.69,
  'kazarlis-20': 1_123_297.43,
  'kazarlis-40': 2_242_575.5,
  'kazarlis-100': 5_597_770.34,
};

export async function problemOf({ path }: Case): Promise<Problem> {
  return (await readCaseAt(path)).problem;
}

export function examples(...folders: string[]): Case[] {
  return folders.map((folder) => ({
    name: basename(folder),
    path: fileURLToPath(new URL(`../../examples/${folder}`, import.meta.url)),
    bestKnown: BEST_KNOWN[basename(folder)],
  }));
}

/** Every case under one folder of the collection, with what its `reference.csv` says of each. */
export function casesIn(collection: string, name: string): Case[] {
  const folder = join(collection, name);
  if (!existsSync(folder)) return [];
  const reference = join(folder, 'reference.csv');
  const lines = existsSync(reference) ? readFileSync(reference, 'utf8').split(/\r?\n/) : [];
  const [header = [], ...rows] = lines.map((line) => line.split(','));
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return files
    .filter((file) => EXTENSION.test(file))
    .sort()
    .map((file) => {
      const name = file.replace(EXTENSION, '');
      const row = rows.find(([first]) => first === name) ?? [];
      const [bestKnown, seconds, percent = 0] = [
        'best_known_cost',
        'gurobi_seconds',
        'gurobi_gap_percent',
      ].map((column) => Number(row[header.indexOf(column)]) || undefined);
      const gurobi = seconds === undefined ? undefined : { seconds, gap: percent / 100 };
      return { name, path: join(folder, file), bestKnown, gurobi };
    });
}
