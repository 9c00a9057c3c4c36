// Solves in a fresh process, on the built packages: `node measure.mjs CASE.json OPTIONS [WARM_RUNS]`.
import { readFileSync } from 'node:fs';
import { solve } from '../../packages/scheduler/dist/node.js';

const problem = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const options = JSON.parse(process.argv[3]);

// Loading HiGHS is not counted against it. Our own code gets no such warm-up.
if (options.engine === 'milp') {
  const cost = { kind: 'quadratic', noLoad: 1, linear: 1, quadratic: 0 };
  await solve({ demand: [1], units: [{ name: 'G', minOutput: 0, maxOutput: 2, cost }] }, options);
}

const { status, cost, gap, seconds, warnings } = await solve(problem, options);
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;

// Warming up is lost in a long solve.
let warmSeconds = seconds;
for (let left = Number(process.argv[4] ?? 0); left > 0 && seconds < 10; left--)
  warmSeconds = (await solve(problem, options)).seconds;
console.log(JSON.stringify({ status, cost, gap, seconds, warmSeconds, warnings, megabytes }));
