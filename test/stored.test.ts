import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readResult } from '@switchcurve/formats';
import { loadFiles, readCaseAt } from '@switchcurve/formats/node';
import { verify } from '@switchcurve/model';
import { expect, it } from 'vitest';

const stored = (path: string) => fileURLToPath(new URL(`stored/${path}`, import.meta.url));

it.each(readdirSync(stored('.')))(
  'a case and its result, as %s wrote them, still agree',
  async (release) => {
    const [file] = await loadFiles(stored(`${release}/result.json`));
    const result = await readResult(file);
    for (const form of ['case.json', 'tables']) {
      const { problem } = await readCaseAt(stored(`${release}/${form}`));
      const { violations, cost } = verify(problem, result);
      expect(violations).toEqual([]);
      expect(cost / result.cost).toBeCloseTo(1, 9);
    }
  },
);
