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

/**
 * A sends Coal at 10 a MWh to C, where Gas costs 30. Once AB is lost, all of it must go over AC, whose
 * limit is 100 MW. So the day costs 600 + (1,000 + 1,500).
 */
const triangle = (...more) => [
  ...tables(
    'name,bus,fuel_type,p_min,p_max,heat_rate,fuel_price\nHarbor Station CT1,A,Coal,0,200,10,1\nHarbor Station CT2,C,Gas,0,200,10,3\n',
    'time,demand\n2026-07-15 06:00,60\n2026-07-15 07:00,150\n',
  ),
  file('buses.csv', 'name,demand_share\nA,0%\nB,0%\nC,100%\n'),
  file(
    'lines.csv',
    'name,from,to,reactance,limit\nAB,A,B,0.1,500\nBC,B,C,0.1,500\nAC,A,C,0.1,100\n',
  ),
  file('contingencies.csv', 'name,lines\nStorm,AB\n'),
  ...more,
];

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

  async function type(page, label, value, cost) {
    await page.getByLabel(label, { exact: true }).fill(value);
    await page.keyboard.press('Enter');
    await expectFigure(page, 'Cost').toBe(cost);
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
    expect(await page.locator('.about').innerText()).toContain('1987 thesis');
    await expectText(page.locator('.reverse')).toMatch(/the whole schedule costs 59,/);
    expect(await page.locator('.stages h3').allInnerTexts()).toEqual(
      expect.arrayContaining(['Relaxation', 'Rounding', 'Search', 'Minimum times']),
    );

    const paths = requests.map((url) => new URL(url).pathname.replace(/\/$/, '/index.html'));
    // A second worker takes its script from the browser's cache.
    const sizes = [...new Set(paths)].map(
      (path) => gzipSync(readFileSync(join(demoFolder, 'dist', path))).length,
    );
    expect(paths).toContainEqual(expect.stringContaining('demo-worker'));
    expect(paths).not.toContainEqual(expect.stringMatching(/highs|excel|xlsx|workbook|map/));
    expect(sizes.reduce((a, b) => a + b)).toBeLessThan(FIRST_LOAD_BYTES);
    expect(await seriousIssues(page)).toEqual([]);
  });

  it('links to the manual, and to a workbook that it can read back', async () => {
    const { page } = await open({ host: staticSite });
    const [saved] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'this workbook' }).click(),
    ]);
    await upload(page, [file(saved.suggestedFilename(), readFileSync(await saved.path()))]);
    await page.getByRole('rowheader', { name: 'Diesel' }).waitFor();
    await page.getByRole('link', { name: 'the manual' }).click();
    await page.getByRole('link', { name: 'Try the demo' }).waitFor();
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
    expect(await page.locator('.pipeline').innerText()).not.toContain('Verified result');
    expect(await seriousIssues(page)).toEqual([]);
    await button(page, 'Find the nearest schedule').click();
    await expectText(page.locator('.warnings')).toMatch(/up to 50 MW/);
    await button(page, 'Undo').click();
    await button(page, 'Undo the edit').click();
    await expectFigure(page, 'Cost').toBe('3,020.00');

    await choose(page, 'Case', 'meriched-ten-units');
    await expectFigure(page, 'Cost').toBe(OPTIMA.tenUnits);
    await page.reload();
    await expectFigure(page, 'Cost').toBe(OPTIMA.tenUnits);
    await button(page, 'Undo').click();
    await expectFigure(page, 'Cost').toBe('3,020.00');
    await button(page, 'Reset').click();
    await expectFigure(page, 'Cost').toBe('2,850.00');
  });

  it('maps a network by the hour, names the binding outage on a click, and edits the line', async () => {
    const { page } = await open();
    await upload(page, triangle(), '3,100.00');
    const map = page.locator('.map');
    const details = page.locator('.details');
    await expect.poll(() => map.textContent()).toContain('C: 10');
    await page.getByRole('gridcell', { name: 'Harbor Station CT2, 2026-07-15 07:00' }).click();
    await expect.poll(() => map.textContent()).toContain('C: 30');
    await expect
      .poll(() => page.locator('.curves svg').textContent())
      .toMatch(/price at C .*Prices: λ = 30,/s);

    await map.scrollIntoViewIfNeeded();
    const line = await map.locator('path[stroke-dasharray="8 2"]').boundingBox();
    await page.mouse.click(line.x + line.width / 2, line.y + line.height / 2);
    await expectText(details).toMatch(
      /66.67 MW from A to C.*outage Storm, which loses AB, it would carry 100 MW.*save 20.00/,
    );
    expect(await seriousIssues(page)).toEqual([]);
    await type(page, 'After an outage (MW)', '120', '2,700.00');

    await page.getByLabel('Find a bus or a line').fill('a');
    await page.keyboard.press('Enter');
    await expectText(details).toMatch(/Bus A[^]*is 10.00 per MWh[^]*Harbor Station CT1\s*120 MW/);
    const before = await map.innerHTML();
    await button(page, 'Zoom in').click();
    await expect.poll(() => map.innerHTML()).not.toBe(before);
    await button(page, 'Whole map').click();
    await expect.poll(() => map.innerHTML()).toBe(before);
  });

  it('draws the chosen scenario, even in the dark, and edits its demand alone', async () => {
    const { page } = await open({ colorScheme: 'dark' });
    const forecasts = file(
      'scenarios.csv',
      'scenario,hour,demand\nMild,1,60\nMild,2,80\nCold,1,60\nCold,2,150\n',
    );
    // Mild costs 600 + 800, and Cold 3,100.
    await upload(page, triangle(forecasts), '2,250.00');
    await expectText(page.locator('.scenarios')).toMatch(
      /Mild\s+50%\s+1,400.00[^]*Cold\s+50%\s+3,100.00/,
    );
    const demand = page.getByRole('slider', { name: 'Demand at 2026-07-15 07:00' });
    const map = page.locator('.map');
    await demand.click();
    await expect.poll(() => map.textContent()).toContain('C: 10');
    const halo = await map.getByText('C: 10').evaluate((label) => getComputedStyle(label).stroke);
    const paper = await page
      .locator('.network')
      .evaluate((card) => getComputedStyle(card).backgroundColor);
    expect(halo).toBe(paper);
    await page.getByRole('radio', { name: 'Cold' }).check();
    await expect.poll(() => map.textContent()).toContain('C: 30');
    await page.getByRole('gridcell', { name: 'Harbor Station CT2, 2026-07-15 07:00' }).click();
    await expectText(page.locator('.reasons')).toMatch(/"Cold".*line AC/);
    expect(await seriousIssues(page)).toEqual([]);

    await demand.press('ArrowUp');
    await expect.poll(() => demand.getAttribute('aria-valuenow')).not.toBe('150');
    const added = Number(await demand.getAttribute('aria-valuenow')) - 150;
    await expect
      .poll(async () => number(await figure(page, 'Cost')), { timeout: 60_000 })
      .toBeCloseTo(2250 + (30 * added) / 2);
    await expectText(page.locator('.scenarios')).toMatch(/Mild\s+50%\s+1,400.00/);
  });

  it('edits a battery and the prices of fuel and carbon, adds a unit, and sorts the grid', async () => {
    const { page } = await open();
    const battery = file(
      'storage.csv',
      'name,bus,max_level,max_charge,max_discharge\nCell,C,10,30,30\n',
    );
    const rates = file('emission_rates.csv', 'unit,pollutant,rate\nHarbor Station CT1,CO2,1\n');
    // Each MWh of the battery moves a MWh from Gas to Coal.
    await upload(page, triangle(battery, rates), '2,900.00');
    await type(page, 'Energy (MWh)', '30', '2,500.00');
    await type(page, 'Gas price', '5', '2,900.00');
    // Coal makes 190 MWh.
    await type(page, 'CO2 price (/t)', '2', '3,280.00');
    expect(await page.locator('.facts').innerText()).toMatch(/CO2 emitted\s*190 t/);
    await button(page, 'Undo').click();
    await expectFigure(page, 'Cost').toBe('2,900.00');
    expect(await page.locator('.dispatch .legend').textContent()).toMatch(
      /CoalGasDischargingCharging/,
    );

    await page.getByRole('gridcell', { name: 'Harbor Station CT2, 2026-07-15 07:00' }).click();
    await button(page, 'Add a unit').click();
    await settled(page);
    await type(page, 'Full-load cost (/MWh)', '20', '2,300.00');
    const names = () => page.getByRole('rowheader').allInnerTexts();
    expect(await names()).toEqual(['Harbor Station CT1', 'Harbor Station CT2', 'New unit 1']);
    await page.getByLabel('Sort').selectOption('Cheapest');
    await expect.poll(names).toEqual(['Harbor Station CT1', 'New unit 1', 'Harbor Station CT2']);
    expect(await seriousIssues(page)).toEqual([]);

    await page.setViewportSize({ width: 360, height: 740 });
    await expect.poll(async () => (await names())[2]).toMatch(/^Harb.*….*T2$/);
    await button(page, 'Reset').click();
    await expect.poll(names).toHaveLength(2);
  });

  it.each([72, 400])('lines the grid up with the charts over %i hours', async (hours) => {
    const { page } = await open();
    const demand = Array.from({ length: hours }, (_, hour) => `${hour + 1},10`).join('\n');
    const cost = (100 * hours).toLocaleString('en-US', { minimumFractionDigits: 2 });
    await upload(
      page,
      tables('name,p_min,p_max,linear_cost\nA long name,0,20,10\n', `hour,demand\n${demand}`),
      cost,
    );
    for (const [key, hour] of [
      ['End', hours],
      ['Home', 1],
    ]) {
      await page.getByRole('grid').press(key);
      const dot = page.getByRole('slider', { name: `Demand in hour ${hour}`, exact: true });
      const middles = [
        await cell(page, 'A long name', hour).boundingBox(),
        await dot.boundingBox(),
      ].map(({ x, width }) => x + width / 2);
      expect(Math.abs(middles[0] - middles[1])).toBeLessThan(1.5);
    }
  });

  it('swaps the engine and the example plug-ins, and compares the runs', async () => {
    const { page } = await open();
    await expectText(page.locator('.stages')).toMatch(/Relaxation[^]*Each period alone/);
    await choose(page, 'Engine', 'decomposition');
    await expectText(page.locator('.stages')).toMatch(/Relaxation[^]*the day’s prices/);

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

    // Only the analytic engine has a mode without branching.
    await page.getByLabel('Branching').uncheck();
    await expect
      .poll(() => page.locator('#engine option:enabled').allInnerTexts())
      .toEqual(['auto', 'analytic']);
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
