#!/usr/bin/env node
import { main } from '../apps/cli/src/main';
import { version } from '../package.json';

await main(process.argv.slice(2), { version });
