// Builds the demo, the manual and the API reference into apps/site/dist, and checks every link.
import { join } from 'node:path';
import { build } from 'vite';
import { root } from '../../../scripts/workspace';
import { ENTRY_POINTS } from './entry-points';
import { brokenLinks } from './links';
import { buildManual } from './manual';

const outDir = join(root, 'apps/site/dist');
await build({
  configFile: join(root, 'apps/demo/vite.config.ts'),
  logLevel: 'warn',
  build: { outDir, emptyOutDir: true },
});
const warnings = await buildManual(outDir, ENTRY_POINTS);
const broken = brokenLinks(outDir);
for (const link of broken) console.error(`Broken link in ${link}`);

if (warnings + broken.length > 0) process.exitCode = 1;
else console.log(`The site is in ${outDir}. Any static host can serve that folder.`);
