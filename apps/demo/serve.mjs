// Builds the demo and the manual, serves them on 127.0.0.1 and prints the URL.
import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';
import { build, preview } from 'vite';

const DEFAULT_PORT = 4173;

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const asked = process.env.PORT || undefined;
if (asked !== undefined && !(/^\d+$/.test(asked) && Number(asked) <= 65_535)) {
  refuse(`PORT must be a whole number from 0 to 65535, not ${JSON.stringify(asked)}.`);
}

const configFile = fileURLToPath(new URL('vite.config.ts', import.meta.url));
await build({ configFile, logLevel: 'warn' });
// The API reference takes long to make, so only `npm run site` adds it.
const { buildManual } = await tsImport('../site/src/manual.ts', import.meta.url);
await buildManual(fileURLToPath(new URL('dist', import.meta.url)), []);

// A port that was asked for is used or refused. The default moves on to the next free one.
const port = Number(asked ?? DEFAULT_PORT);
const server = await preview({
  configFile,
  preview: { port, strictPort: asked !== undefined },
}).catch((error) => refuse(`Cannot serve the demo: ${error.message}. Set PORT to another port.`));
console.log(`The switchcurve demo is at ${server.resolvedUrls.local[0]}`);
console.log('Press Ctrl-C to stop it.');
