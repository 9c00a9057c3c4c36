import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { NamedBytes } from '@switchcurve/formats';
import type { Job } from './job';
import { isBuiltIn, locateModule, type ModuleNames, namesIn, ROLES } from './modules';

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Stands for the code of a user's modules, as far as their entry files show it. */
export function modulesFingerprint(modules: ModuleNames): string {
  const code = ROLES.flatMap((role) => {
    const name = modules[role];
    // Stored fingerprints have a place for each of the first two roles, and none for a rule.
    if (name === undefined) return role === 'branchingRule' ? [] : [null];
    return namesIn(role, name).map((each) =>
      isBuiltIn(role, each) ? each : digest(readFileSync(locateModule(role, each))),
    );
  });
  return JSON.stringify(code);
}

/** The same for the same bytes, options and modules, wherever the case is kept. */
export function fingerprintOf(job: Job, modules: string): string {
  const file = ({ name, bytes }: NamedBytes): string => `${name} ${digest(bytes)}`;
  const { demand, ...read } = job.read;
  const options = Object.entries({ ...read, ...job.solve, demand: demand && file(demand) })
    .filter(([, value]) => value !== undefined)
    .map((entry) => JSON.stringify(entry));
  return digest(JSON.stringify([job.files.map(file).sort(), options.sort(), modules]));
}
