import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { systemProgram } from '@switchcurve/testing';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { preview } from 'vite';

export const demoFolder = fileURLToPath(new URL('..', import.meta.url));

export interface Site {
  readonly url: string;
  close(): unknown;
}

export function findChromium(): Promise<string | undefined> {
  return systemProgram({
    commands: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    debianPackage: 'chromium',
  });
}

export function launch(executablePath: string): Promise<Browser> {
  return chromium.launch({ executablePath });
}

/** Builds and serves the demo as `npm run demo` does. Rejects with what it printed, if it fails. */
export function serveDemo(port = '0'): Promise<Site> {
  const env = { ...process.env, NODE_ENV: 'production', PORT: port };
  const server = spawn(process.execPath, ['serve.mjs'], { cwd: demoFolder, env });
  let printed = '';
  return new Promise((resolve, reject) => {
    server.stderr.on('data', (chunk) => (printed += chunk));
    server.stdout.on('data', (chunk) => {
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(chunk))?.[0];
      if (url) resolve({ url, close: () => server.kill() });
    });
    server.on('close', (status) => reject(new Error(`exit ${status}: ${printed}`)));
  });
}

/** Serves the built files as any static host would: from a subfolder, with no special headers. */
export async function serveStatically(): Promise<Site> {
  const server = await preview({
    configFile: false,
    root: demoFolder,
    base: '/some/folder/',
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls?.local[0] ?? '', close: () => server.close() };
}

/** A first visit, with a note of all that it requests and all that goes wrong. */
export async function visit(browser: Browser, site: Site, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 1000 }, ...options });
  context.setDefaultTimeout(90_000);
  const page = await context.newPage();
  const requests: string[] = [];
  const errors: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(String(error)));
  await page.goto(site.url);
  await settled(page);
  return { page, requests, errors };
}

/** Waits until the present state of the case has its answer. */
export async function settled(page: Page): Promise<void> {
  await page.locator('main[aria-busy=false]').waitFor();
}

/** One of the figures at the top of the page, such as `Cost`. */
export function figure(page: Page, term: string): Promise<string> {
  return page.locator(`.summary dt:text-is("${term}") + dd`).innerText();
}
