// Builds the `switchcurve` package for `npm pack`, or for an install from git, since npm does not
// know `workspace:`. It is plain JavaScript, because it may run before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'node_modules/.facade-sources';

/** What it prints goes to standard error, since `npm pack` answers on standard output. */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
  );

function hashOfSources() {
  const packages = readdirSync('packages').map((name) => `packages/${name}/src`);
  const sources = ['facade', 'apps/cli/src', ...packages].filter(existsSync).flatMap(filesIn);
  const hash = createHash('sha256');
  for (const file of [...sources, 'package.json', 'tsconfig.json', 'tsconfig.base.json']) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function build() {
  // npm runs this twice, for a pack and for an install alike.
  const hash = hashOfSources();
  const isBuilt = existsSync('dist/index.d.ts') && existsSync(STAMP);
  if (isBuilt && readFileSync(STAMP, 'utf8') === hash) return;

  if (!existsSync('node_modules/tsup')) {
    const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
    run(`npx --yes --loglevel=warn ${packageManager} install --frozen-lockfile`);
  }
  run('node node_modules/tsup/dist/cli-default.js --config facade/tsup.config.ts');
  writeFileSync(STAMP, hash);
}

// pnpm runs `prepare` after every install, and nothing in a checkout needs the result.
const { npm_lifecycle_event: event, npm_execpath: client = '' } = process.env;
if (event !== 'prepare' || /npm-cli\.js$/.test(client)) build();
