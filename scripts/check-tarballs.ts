// Packs every built package as a release would, and checks what a user would get.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { facade, type Package, published, root, tarballOf } from './workspace';

/** What arethetypeswrong's `esm-only` profile leaves out. */
const COMMONJS_RESOLUTIONS = ['node10', 'node16-cjs'];

async function faultsOf(
  { manifest }: Package,
  tarball: Uint8Array<ArrayBuffer>,
): Promise<string[]> {
  const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer }, level: 'warning' });
  const faults = messages.map((message) => `publint: ${formatMessage(message, pkg)}`);

  const packed = createPackageFromTarballData(tarball);
  const base = `/node_modules/${manifest.name}/`;
  const files = packed.listFiles().map((file) => file.slice(base.length));
  const maps = files.filter((file) => file.endsWith('.js')).map((file) => `${file}.map`);
  for (const file of ['LICENSE', 'README.md', ...maps]) {
    if (!files.includes(file)) faults.push(`${file} is missing`);
  }
  if (/"workspace:/.test(packed.readFile(`${base}package.json`))) {
    faults.push('package.json has a workspace: specifier');
  }
  if (!manifest.exports) return faults;

  const analysis = await checkPackage(packed);
  if (!analysis.types) return [...faults, 'it has no types'];
  for (const problem of analysis.problems) {
    const isCommonJs =
      ('resolutionKind' in problem && COMMONJS_RESOLUTIONS.includes(problem.resolutionKind)) ||
      ('resolutionOption' in problem && problem.resolutionOption === 'node10');
    if (!isCommonJs) faults.push(`arethetypeswrong: ${JSON.stringify(problem)}`);
  }
  return faults;
}

const folder = mkdtempSync(join(tmpdir(), 'switchcurve-tarballs-'));
try {
  execFileSync('pnpm', ['--recursive', 'pack', '--pack-destination', folder], { cwd: root });
  for (const subject of [facade, ...published]) {
    const tarball = new Uint8Array(readFileSync(join(folder, tarballOf(subject))));
    for (const fault of await faultsOf(subject, tarball)) {
      console.error(`${subject.manifest.name}: ${fault}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
