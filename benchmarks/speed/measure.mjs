// Solves in a fresh process, on a checkout's built packages, and prints what it measured:
//   node measure.mjs CHECKOUT CASE.json OPTIONS WARM_RUNS
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [checkout, file, text, warmRuns] = process.argv.slice(2);
const { solve } = await import(pathToFileURL(join(checkout, 'packages/scheduler/dist/node.js')));
const problem = JSON.parse(readFileSync(file, 'utf8'));
const options = JSON.parse(text);

const { status, cost, lowerBound, gap, seconds } = await solve(problem, options);
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;

// Warming up is lost in a long solve.
let warmSeconds = seconds;
for (let left = Number(warmRuns); left > 0 && seconds < 3; left--)
  warmSeconds = (await solve(problem, options)).seconds;
console.log(JSON.stringify({ status, cost, lowerBound, gap, seconds, warmSeconds, megabytes }));
