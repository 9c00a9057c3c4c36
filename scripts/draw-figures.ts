// Draws the pictures of docs/method.md. Usage: pnpm exec tsx scripts/draw-figures.ts
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  type Chart,
  commitmentChart,
  curveChart,
  dispatchChart,
  svgFile,
} from '@switchcurve/charts';
import { createDocument } from '@switchcurve/charts/node';
import { readCaseAt } from '@switchcurve/formats/node';
import { hasSchedule, type Problem } from '@switchcurve/model';
import { solve } from '@switchcurve/scheduler';
import { analyse } from '@switchcurve/switching-curves';

const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));
const size = { document: createDocument(), width: 680 };

async function example(name: string): Promise<Problem> {
  return (await readCaseAt(inRepository(`examples/cases/${name}`), { allowNoDemand: true }))
    .problem;
}

/** A tenth of a pixel is as fine as anyone can see, and halves the files. */
function save(name: string, chart: Chart): void {
  const svg = svgFile(chart).replace(/ (d|transform)="[^"]*"/g, (attribute) =>
    attribute.replace(/(\.\d)\d+/g, '$1'),
  );
  writeFileSync(inRepository(`docs/images/${name}.svg`), svg);
}

const five = analyse(await example('meriched-five-units'));
const target = { load: 900, reserve: 400 };
save('regions', curveChart(five, { ...size, height: 380 }).chart);
save('against-lambda', curveChart(five, { ...size, height: 260, view: 'lambda' }).chart);
save('trajectory', curveChart(five, { ...size, height: 380, target, around: [] }).chart);
save(
  'cost-against-reserve',
  curveChart(five, { ...size, height: 260, target, view: 'cost' }).chart,
);

const hundred = analyse(await example('meriched-hundred-units'), { period: 12 });
const noon = { load: hundred.load ?? 0, reserve: hundred.reserve ?? 0 };
save(
  'hundred-units',
  curveChart(hundred, { ...size, height: 360, target: noon, around: [] }).chart,
);

for (const name of ['ten-units', 'ten-units-dynamic']) {
  const problem = await example(`meriched-${name}`);
  const result = await solve(problem, { engine: 'analytic' });
  if (!hasSchedule(result)) throw new Error(`${name} has no schedule`);
  save(name, commitmentChart(problem, result, size));
  if (name === 'ten-units-dynamic') save('dispatch', dispatchChart(problem, result, size));
}
