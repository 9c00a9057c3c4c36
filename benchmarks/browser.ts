// Times one case in the demo against the command on one thread, and scrolls its grid.
// Usage, after a build: pnpm exec tsx benchmarks/browser.ts CASE_FILE [REPEATS]
import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { figure, findChromium, launch, serveDemo, settled, visit } from '../apps/demo/test/site';

type Page = Parameters<typeof settled>[0];

const BIN = fileURLToPath(new URL('../apps/cli/dist/bin.js', import.meta.url));
const PIXELS_PER_FRAME = 60;
const FRAMES = 240;

const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

function runCommand(file: string): { solve: number; whole: number } {
  const began = performance.now();
  const flags = ['--json', '--threads', '1'];
  const output = execFileSync(process.execPath, [BIN, 'solve', file, ...flags], {
    maxBuffer: 2 ** 30,
  });
  return { solve: JSON.parse(String(output)).seconds, whole: (performance.now() - began) / 1000 };
}

async function runPage(
  page: Page,
  file: string,
): Promise<{ solve: number; whole: number; task: number }> {
  await page.evaluate(`globalThis.longest = 0;
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) longest = Math.max(longest, duration);
    }).observe({ type: 'longtask' })`);
  const began = performance.now();
  await page.getByLabel('Open files').setInputFiles(file);
  await page.locator('option', { hasText: basename(file) }).waitFor({ state: 'attached' });
  await settled(page);
  const whole = (performance.now() - began) / 1000;
  const time = await figure(page, 'Time');
  await page.locator('.reasons p').first().waitFor();
  await page.locator('.curves svg').waitFor();
  const solve = parseFloat(time) / (time.endsWith('ms') ? 1000 : 1);
  return { solve, whole, task: await page.evaluate<number>('longest') };
}

/** The milliseconds that each frame took. */
function scrollGrid(page: Page): Promise<number[]> {
  return page.getByRole('grid').evaluate(
    async (grid, [frames, pixels]) => {
      const times = [await new Promise<number>(requestAnimationFrame)];
      while (times.length <= frames) {
        grid.scrollTop += pixels;
        times.push(await new Promise<number>(requestAnimationFrame));
      }
      return times.slice(1).map((time, frame) => time - times[frame]);
    },
    [FRAMES, PIXELS_PER_FRAME],
  );
}

const [file, repeats = '3'] = process.argv.slice(2);
const chromium = await findChromium();
if (!file || !chromium) {
  console.error('Usage: tsx benchmarks/browser.ts CASE_FILE [REPEATS]. It needs Chromium.');
  process.exit(2);
}

const [site, browser] = await Promise.all([serveDemo(), launch(chromium)]);
try {
  const rows = [];
  for (let run = 0; run < Number(repeats); run++) {
    const command = runCommand(file);
    const { page } = await visit(browser, site);
    const demo = await runPage(page, file);
    const frames = await scrollGrid(page);
    await page.context().close();
    const row = {
      'command solve (s)': command.solve,
      'demo solve (s)': demo.solve,
      ratio: demo.solve / command.solve,
      'command in all (s)': command.whole,
      'demo in all (s)': demo.whole,
      'longest task (ms)': demo.task,
      'median frame (ms)': quantile(frames, 0.5),
      '95% frame (ms)': quantile(frames, 0.95),
    };
    rows.push(
      Object.fromEntries(
        Object.entries(row).map(([key, value]) => [key, Number(value.toPrecision(3))]),
      ),
    );
  }
  console.table(rows);
} finally {
  await Promise.all([browser.close(), site.close()]);
}
