import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, vi } from 'vitest';
import { ownDispatcher, twoUnits, userFolder } from '../../../apps/cli/test/command';

export const eventually = (check: () => unknown) => vi.waitFor(check, 60_000);

/**
 * One-hour cases `c10`, `c20`, … named for their demand, and a dispatcher `own.mjs` that logs each
 * case that it starts, and does not go on while that case is held.
 */
export function study(...demands: number[]) {
  const folder = userFolder(Object.assign({}, ...demands.map((mw) => twoUnits(`c${mw}`, mw))));
  const { path, write } = folder;
  write({
    'own.mjs': ownDispatcher(`
      const [demand] = problem.demand;
      fs.appendFileSync(${JSON.stringify(path('log'))}, demand + '\\n');
      while (fs.existsSync(${JSON.stringify(path('hold-'))} + demand)) {
        await new Promise((wake) => setTimeout(wake, 20));
      }`),
    log: '',
  });
  const read = (name: string) => readFileSync(path(name), 'utf8');
  const summary = () =>
    Papa.parse<Record<string, string>>(read('out/summary.csv').trim(), { header: true }).data;
  const starts = (demand: number) =>
    read('log')
      .split('\n')
      .filter((mw) => +mw === demand).length;

  return {
    ...folder,
    read,
    summary,
    starts,
    cases: demands.map((mw) => `c${mw}`),
    hold: (demand: number) => write({ [`hold-${demand}`]: '' }),
    release: (demand: number) => rmSync(path(`hold-${demand}`)),
    started: (demand: number) => eventually(() => expect(starts(demand)).toBeGreaterThan(0)),
    written: (demand: number) =>
      eventually(() => expect(existsSync(path(`out/c${demand}.json`))).toBe(true)),
    /** Every result is there once and whole, with nothing else beside it. */
    expectComplete() {
      const files = [...demands.map((mw) => `c${mw}.json`), 'summary.csv'];
      expect(readdirSync(path('out')).sort()).toEqual(files.sort());
      for (const mw of demands) expect(JSON.parse(read(`out/c${mw}.json`)).cost).toBe(5 + 10 * mw);
      expect(summary().map(({ name, status, cost }) => [name, status, +cost])).toEqual(
        demands.map((mw) => [`c${mw}`, 'optimal', 5 + 10 * mw]),
      );
    },
  };
}
