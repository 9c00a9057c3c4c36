import { fileURLToPath } from 'node:url';
import type { Bounder, Dispatcher } from '@switchcurve/model';

export const exampleModule = (name: string) =>
  fileURLToPath(new URL(`../../../examples/${name}/index.mjs`, import.meta.url));

export const bisection: Dispatcher = (await import(exampleModule('bisection-dispatcher'))).default;
export const meritOrder: Bounder = (await import(exampleModule('merit-order-bounder'))).default;
