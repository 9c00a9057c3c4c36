import { expect, it } from 'vitest';
import { onlyFault, readWith } from './helpers';

const demand =
  'time,demand\n2026-07-14 23:00,10\n2026-07-14 23:30,20\n2026-07-15 00:00,30\n2026-07-15 00:30,40\n';

it('takes the hours from a date, and warns of what the case says of its whole horizon', async () => {
  const units = 'name,p_min,p_max,linear_cost,initial_hours,max_starts\nA,10,100,20,5,1\n';
  const { problem, warnings } = await readWith(
    { demand, units },
    { from: '2026-07-15', hours: 0.5 },
  );
  expect([problem.demand, problem.times]).toEqual([[30], ['2026-07-15T00:00']]);
  expect(warnings).toEqual([
    expect.stringContaining('initial state'),
    expect.stringContaining('apply unchanged'),
  ]);
  expect((await readWith({ demand }, { hours: 1 })).warnings).toEqual([]);
});

it.each([
  [{ demand }, { from: '2026-07-16' }, 'it covers 2026-07-14 23:00 to 2026-07-15 00:30'],
  [{ demand }, { from: '2026-07-15', hours: 2 }, 'only 1 from 2026-07-15 00:00'],
  [{ demand }, { hours: 0.75 }, 'not a whole number'],
  [{}, { from: '2026-07-15' }, 'needs a case with times'],
])('refuses a part that the case does not have', async (tables, options, cause) => {
  expect(await onlyFault(readWith(tables, options))).toContain(cause);
});
