import { mkdir, writeFile } from 'node:fs/promises';
import { runBatch } from '@switchcurve/batch';

await mkdir('monday', { recursive: true });
await writeFile('monday/units.csv', 'name,p_min,p_max,linear_cost\nG1,0,100,20\n');
await writeFile('monday/demand.csv', 'hour,demand\n1,60\n2,90\n');

const [monday, missing] = await runBatch(['monday', 'tuesday'], { out: 'results', threads: 1 });
console.log(monday.status, monday.cost); // optimal 3000
console.log(missing.status); // bad-input
