import { readCase, writeCase } from '@switchcurve/formats';

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const { problem } = await readCase([
  file(
    'Units.csv',
    'Unit;Pmin (MW);Pmax (MW);Marginal cost;Ramp up (MW/min)\nSüd;400;1.200;18,25;2',
  ),
  file('Load.csv', 'Time;Load (MW)\n00:00;900\n00:30;950'),
]);
const [unit] = problem.units;
console.log(unit.maxOutput, unit.rampUp, problem.periodMinutes); // 1200 120 30

const files = await writeCase(problem, 'tables');
console.log(files.map(({ name }) => name).join(' ')); // units.csv demand.csv settings.csv
