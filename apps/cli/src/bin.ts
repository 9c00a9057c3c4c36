#!/usr/bin/env node
import { version } from '../package.json';
import { main } from './main';

await main(process.argv.slice(2), { version });
