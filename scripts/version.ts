// Applies the pending changesets. The façade holds the other packages' code but is not in the
// workspace, so it takes the largest bump that any of them takes.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, withOwnDependencies } from './workspace';

const PLAN = 'node_modules/.release-plan.json';
const run = (program: string, ...args: string[]): unknown =>
  execFileSync(program, args, { cwd: root, stdio: 'inherit' });

run('changeset', 'status', '--output', PLAN);
const plan: { releases: { name: string; type: string }[] } = JSON.parse(
  readFileSync(join(root, PLAN), 'utf8'),
);
rmSync(join(root, PLAN));

const bundled = withOwnDependencies('@switchcurve/cli').map(({ manifest }) => manifest.name);
const bump = ['major', 'minor', 'patch'].find((size) =>
  plan.releases.some(({ name, type }) => type === size && bundled.includes(name)),
);
run('changeset', 'version');
if (bump) run('npm', 'version', bump, '--no-git-tag-version', '--ignore-scripts');
