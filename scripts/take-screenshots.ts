// Takes the README's pictures of the demo. Usage: pnpm exec tsx scripts/take-screenshots.ts
import { fileURLToPath } from 'node:url';
import { findChromium, launch, serveDemo, settled, visit } from '../apps/demo/test/site';

const image = (name: string): string =>
  fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url));

const chromium = await findChromium();
if (!chromium) throw new Error('The screenshots need Chromium.');
const [site, browser] = await Promise.all([serveDemo(), launch(chromium)]);
try {
  const { page } = await visit(browser, site, { viewport: { width: 1440, height: 1145 } });
  await page.locator('.reverse strong').waitFor();
  await page.screenshot({ path: image('demo') });

  await page.setViewportSize({ width: 1100, height: 800 });
  await page.getByLabel('Case', { exact: true }).selectOption('island-grid');
  const map = page.locator('.card.network');
  await map.getByRole('slider').fill('19');
  await settled(page);
  await map.locator('.ranking button').first().click();
  await map.getByText('lost in that outage').waitFor();
  await map.screenshot({ path: image('map') });
} finally {
  await Promise.all([browser.close(), site.close()]);
}
