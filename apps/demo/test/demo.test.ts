import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readCase, writeCase } from '@switchcurve/formats';
import { verify } from '@switchcurve/model';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import {
  demoFolder,
  figure,
  findChromium,
  launch,
  serveDemo,
  serveStatically,
  settled,
  visit,
} from './site';

const chromium = await findChromium();
const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Published with the cases. */
const OPTIMA = { dynamic: '59,270.38', tenUnits: '59,269.71' };
/** The 8,270 MWh of `unprovable`, all at 10. */
const BLOCKS_ALONE = 82_700;
const FIRST_LOAD_BYTES = 400_000;
const SCRIPT = '<script>alert(1)</script>';

const number = (text) => Number(text.replaceAll(',', ''));
const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
const tables = (units, demand) => [file('units.csv', units), file('demand.csv', demand)];
const cell = (page, unit, hour) =>
  page.locator(`[role=gridcell][aria-label^="${unit}, hour ${hour}:"]`);
const button = (page, name) => page.getByRole('button', { name, exact: true });
const expectFigure = (page, term) => expect.poll(() => figure(page, term), { timeout: 60_000 });
const expectText = (locator) => expect.poll(() => locator.innerText(), { timeout: 60_000 });

/** Cheap costs 10 a MWh up to 100 MW. The other costs 50 an hour and 20 a MWh, from 10 MW. */
const twoUnits = (name = 'Dear') =>
  tables(
    `name,p_min,p_max,no_load_cost,linear_cost\nCheap,0,100,0,10\n${name},10,100,50,20\n`,
    'hour,demand\n1,80\n2,150\n',
  );

/**
 * Six subset sums, joined by minimum times: blocks at 10 a MWh, and a dear unit for what they leave.
 * Any blocks that fit make a schedule, but no bound tells them apart, so only a stop ends the search.
 * The costs are linear, so HiGHS does it all in one run, during which its worker hears no message.
 */
function unprovable() {
  const blocks = Array.from({ length: 40 }, (_, index) => {
    const megawatts = (30 + 10 * Math.sqrt(index + 0.5)).toFixed(6);
    return `B${index},${megawatts},${megawatts},10,3,3`;
  });
  return tables(
    `name,p_min,p_max,linear_cost,min_up,min_down\nPeaker,0,2000,1000,0,0\n${blocks.join('\n')}`,
    'hour,demand\n1,1000\n2,1310\n3,1730\n4,1490\n5,1170\n6,1570\n',
  );
}

describe.skipIf(!chromium)('the demo, in Chromium', () => {
  let browser, site, staticSite;
  beforeAll(async () => {
    [site, browser] = await Promise.all([serveDemo(), launch(chromium)]);
    staticSite = await serveStatically();
  });
  afterAll(() => Promise.all([browser?.close(), site?.close(), staticSite?.close()]));

  /** Every test also holds that nothing goes wrong and nothing leaves the origin. */
  async function open({ host = site, tolerated = /$^/, ...options } = {}) {
    const { page, requests, errors } = await visit(browser, host, options);
    onTestFinished(async () => {
      await page.context().close();
      expect(errors.filter((error) => !tolerated.test(error))).toEqual([]);
      expect(new Set(requests.map((url) => new URL(url).origin))).toEqual(
        new Set([new URL(host.url).origin]),
      );
    });
    return { page, requests };
  }

  async function upload(page, files, cost) {
    await page.getByLabel('Open files').setInputFiles(files);
    if (cost) await expectFigure(page, 'Cost').toBe(cost);
  }

  async function choose(page, label, value) {
    await page.getByLabel(label, { exact: true }).selectOption(value);
    if (label === 'Case') await page.locator('[role=status]', { hasNotText: 'Reading' }).waitFor();
  }

  async function download(page, label) {
    await button(page, 'Download').click();
    const [saved] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
    return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
  }

  async function seriousIssues(page) {
    await page.evaluate(axe);
    const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }

  it('opens on the ten-unit day, solved and explained, in under 400 kB', async () => {
    const { page, requests } = await open();
    expect(await figure(page, 'Cost')).toBe(OPTIMA.dynamic);
    expect(await page.getByRole('gridcell').count()).toBe(240);
    await expectText(page.locator('.reverse')).toMatch(/the whole schedule costs 59,/);
    expect(await page.locator('.stages h3').allInnerTexts()).toEqual(
      expect.arrayContaining(['Relaxation', 'Rounding', 'Search', 'Minimum times']),
    );

    const paths = requests.map((url) => new URL(url).pathname.replace(/\/$/, '/index.html'));
    const sizes = paths.map(
      (path) => gzipSync(readFileSync(join(demoFolder, 'dist', path))).length,
    );
    expect(paths).toContainEqual(expect.stringContaining('demo-worker'));
    expect(paths).not.toContainEqual(expect.stringMatching(/highs|excel|xlsx|workbook/));
    expect(sizes.reduce((a, b) => a + b)).toBeLessThan(FIRST_LOAD_BYTES);
    expect(await seriousIssues(page)).toEqual([]);
  });

  it('explains a cell, and a pin then costs what it said', async () => {
    const { page } = await open();
    await upload(page, twoUnits(), '2,850.00');
    await cell(page, 'Dear', 1).click();
    await expectText(page.locator('.reverse')).toContain('costs 3,000.00 (+150.00)');
    expect(await page.locator('.reasons').innerText()).toMatch(/\d/);

    await button(page, 'Pin on').click();
    await expectFigure(page, 'Cost').toBe('3,000.00');
    expect(await cell(page, 'Dear', 1).getAttribute('aria-label')).toMatch(
      /on at 10 MW, pinned, changed/,
    );
    expect(await page.getByRole('status').innerText()).toContain(
      'Cost +150.00, 1 on/off decision changed',
    );
  });

  it('follows edits, shows the cause of an infeasible one, undoes it, and survives a reload', async () => {
    const { page } = await open();
    await upload(page, twoUnits(), '2,850.00');
    const handle = page.getByRole('slider', { name: 'Demand in hour 1' });
    const box = await handle.boundingBox();
    await handle.hover();
    await page.mouse.down();
    await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2 + 20, { steps: 4 });
    await page.mouse.up();
    await settled(page);
    const dragged = Number(await handle.getAttribute('aria-valuenow'));
    expect(dragged).toBeLessThan(70);
    expect(number(await figure(page, 'Cost'))).toBeCloseTo(2050 + 10 * dragged, 2);
    await button(page, 'Undo').click();
    await expectFigure(page, 'Cost').toBe('2,850.00');

    await page.getByRole('slider', { name: 'Reserve' }).fill('30');
    await expectFigure(page, 'Cost').toBe('3,000.00');
    await cell(page, 'Dear', 1).click();
    await page.getByRole('tab', { name: 'Edit unit' }).click();
    await page.getByLabel('No-load cost').fill('60');
    await page.keyboard.press('Enter');
    await expectFigure(page, 'Cost').toBe('3,020.00');

    await page.getByLabel('Out of service').check();
    await expectText(page.getByRole('alert')).toMatch(/No schedule can meet this[^]*MW/);
    expect(await seriousIssues(page)).toEqual([]);
    await button(page, 'Find the nearest schedule').click();
    await expectText(page.locator('.warnings')).toMatch(/up to 50 MW/);
    await button(page, 'Undo').click();
    await button(page, 'Undo the edit').click();
    await expectFigure(page, 'Cost').toBe('3,020.00');

    await page.reload();
    await expectFigure(page, 'Cost').toBe('3,020.00');
    await button(page, 'Reset').click();
    await expectFigure(page, 'Cost').toBe('2,850.00');
  });

  it('swaps the engine and the example plug-ins, and compares the runs', async () => {
    const { page } = await open();
    await choose(page, 'Engine', 'auto');
    await expectText(page.locator('.stages')).toMatch(
      /Relaxation[^]*Each period alone[^]*Relaxation[^]*the day’s prices/,
    );

    await choose(page, 'Case', 'meriched-ten-units');
    await expectFigure(page, 'Cost').toBe(OPTIMA.tenUnits);
    for (const [label, module] of [
      ['Dispatcher', 'bisection-dispatcher'],
      ['Bounder', 'merit-order-bounder'],
    ]) {
      await choose(page, label, `examples/${module}`);
      await settled(page);
    }
    const runs = await page.locator('.pipeline tbody tr').allInnerTexts();
    expect(runs).toEqual([0, 1, 2].map(() => expect.stringContaining(OPTIMA.tenUnits)));
    expect(runs[2]).toMatch(/bisection.*merit-order/);
  });

  it('reads a dropped workbook and a network, and names the fault in a bad file', async () => {
    const { page } = await open();
    await upload(page, tables('name,p_min,p_max,linear_cost\nA,0,lots,5\n', 'hour,demand\n1,5\n'));
    await expectText(page.getByRole('alert')).toMatch(/units\.csv.*p_max.*lots/);
    expect(await figure(page, 'Cost')).toBe(OPTIMA.dynamic);

    await upload(page, tables('name,p_min,p_max,a,b,c\nA,0,10,1,2,3\n', 'hour,demand\n1,5\n'));
    await button(page, 'Read as a+bP+cP^2').click();
    await expectFigure(page, 'Cost').toBe('86.00');

    const { problem } = await readCase(
      twoUnits().map(({ name, buffer }) => ({ name, bytes: buffer })),
    );
    const [workbook] = await writeCase(problem, 'xlsx');
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'fleet.xlsx'));
        return transfer;
      },
      [...workbook.bytes],
    );
    await page.dispatchEvent('body', 'drop', { dataTransfer });
    await expectFigure(page, 'Cost').toBe('2,850.00');

    await choose(page, 'Case', 'small-network');
    await page.getByRole('heading', { name: 'Storage' }).waitFor();
    await page.getByRole('slider', { name: 'Demand in hour 3', exact: true }).press('ArrowUp');
    await expectText(page.getByRole('status')).toMatch(/Cost \+/);
  });

  it('downloads the result, the edited case and the report, with names as text', async () => {
    const { page } = await open();
    await upload(page, twoUnits(SCRIPT), '2,850.00');
    await cell(page, SCRIPT, 1).click();
    await page.keyboard.press('p');
    await expectFigure(page, 'Cost').toBe('3,000.00');
    expect(await page.locator('#app script').count()).toBe(0);

    const result = JSON.parse(String((await download(page, 'Result (JSON)')).bytes));
    for (const label of ['Edited case (JSON)', 'Edited case (workbook)']) {
      const { problem } = await readCase([await download(page, label)]);
      expect(problem.units[1].status).toEqual([true, null]);
      expect(verify(problem, result)).toMatchObject({ cost: expect.closeTo(3000), violations: [] });
    }
    const report = String((await download(page, 'Report (HTML)')).bytes);
    expect(report).toContain('3,000.00');
    expect(report).toContain('&lt;script&gt;');
    expect(report).not.toContain('<script');
  });

  it.each([
    ['decomposition', true],
    ['milp', true],
    ['milp', false],
  ])('stops %s with its best schedule (isolated: %s)', async (engine, isIsolated) => {
    // Without shared memory the sign to stop is a withdrawn blob URL, whose failed read is logged.
    const { page } = await open(
      isIsolated ? {} : { host: staticSite, tolerated: /ERR_FILE_NOT_FOUND/ },
    );
    expect(await page.evaluate('crossOriginIsolated')).toBe(isIsolated);
    await upload(page, unprovable());
    await cell(page, 'Peaker', 1).waitFor();
    await choose(page, 'Time limit', '600 s');
    await choose(page, 'Target gap', '0%');
    await choose(page, 'Engine', engine);
    await page.getByRole('region', { name: 'Progress' }).getByText(engine).waitFor();
    await page.getByRole('img', { name: /best cost and the lower bound/ }).waitFor();
    await button(page, 'Stop with the best schedule').click();
    await settled(page);
    expect(await figure(page, 'Status')).toBe('Gap not closed');
    expect(number(await figure(page, 'Cost'))).toBeGreaterThan(BLOCKS_ALONE);
  });

  it('reaches the last of 900 rows by keyboard, with only a few in the page', async () => {
    const { page } = await open();
    const rows = Array.from({ length: 900 }, (_, index) => `U${index + 1},0,10,0,${index + 1}`);
    // The two cheapest units give 10 MW each, and the third gives 5.
    await upload(
      page,
      tables(
        `name,p_min,p_max,no_load_cost,linear_cost\n${rows.join('\n')}`,
        'hour,demand\n1,25\n2,25',
      ),
      '90.00',
    );
    await page.getByRole('grid').press('Control+End');
    await expectText(page.locator('.inspector h2')).toMatch(/^U900 .* hour 2$/);
    await cell(page, 'U900', 2).waitFor();
    expect(await page.getByRole('grid').getAttribute('aria-activedescendant')).toBe(
      await cell(page, 'U900', 2).getAttribute('id'),
    );
    expect(await page.getByRole('rowheader').count()).toBeLessThan(40);
    await expectText(page.locator('.curves .caption')).toContain('serves 25 MW');
  });

  it('works by keyboard at phone width in the dark, with every view of the curves', async () => {
    const { page } = await open({ colorScheme: 'dark', viewport: { width: 360, height: 740 } });
    const curves = page.locator('.curves');
    const optimum = curves.getByText(/^Optimum/);
    await curves.getByRole('slider').press('Home');
    await expectText(page.locator('.inspector h2')).toMatch(/hour 1$/);
    await expect.poll(() => optimum.textContent()).toContain('λ = 2.217');

    await page.getByRole('tab', { name: 'Plane' }).focus();
    for (const caption of ['as λ rises', 'as α rises', 'along the path', 'The least cost']) {
      await page.keyboard.press('ArrowRight');
      await expectText(curves.locator('.caption')).toContain(caption);
    }
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
    expect(await seriousIssues(page)).toEqual([]);
  });

  it('refuses a PORT that is not one', async () => {
    await expect(serveDemo('web')).rejects.toThrow('exit 2: PORT must be a whole number');
  });
});
