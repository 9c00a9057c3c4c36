import { fileURLToPath } from 'node:url';
import { version } from '../package.json';
import { main } from './main';

// What `npm start` runs in a checkout. npm has moved to the root, so go back to the user's folder.
process.chdir(process.env.INIT_CWD ?? '.');

const example = new URL('../../../examples/cases/meriched-ten-units-dynamic', import.meta.url);
await main(process.argv.slice(2), { version, defaultCase: fileURLToPath(example) });
