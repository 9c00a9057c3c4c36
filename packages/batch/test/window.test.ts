import { setImmediate as turn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { createWindow } from '../src/window';

it.each([
  ['count', 1, 3],
  ['size', 100 * 2 ** 20, 2],
  ['size, but lets a huge one through alone', 2 ** 30, 1],
])('bounds the tasks under way by %s', async (_, bytes, expected) => {
  const window = createWindow(3);
  let [running, most, done] = [0, 0, 0];
  for (let task = 0; task < 10; task++) {
    await window.admit(bytes, async () => {
      most = Math.max(most, ++running);
      await turn();
      running--;
      done++;
    });
  }
  await window.drain();
  expect({ most, done }).toEqual({ most: expected, done: 10 });
});
