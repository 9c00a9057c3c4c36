import { spawn } from 'node:child_process';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';

export interface ProgramWanted {
  /** Commands on the `PATH`, or absolute paths, in order of preference. */
  readonly commands: readonly string[];
  readonly debianPackage: string;
}

/** What `systemProgram` needs of the machine. Its own tests pass another. */
export interface Machine {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly isRootOnDebian: boolean;
  say(line: string): void;
}

const thisMachine: Machine = {
  env: process.env,
  isRootOnDebian: process.getuid?.() === 0 && existsSync('/etc/debian_version'),
  say: (line) => process.stderr.write(`${line}\n`),
};

/**
 * The path of a program that some tests need. As root on Debian, a missing one is installed.
 * Anywhere else the answer is `undefined`, so that those tests skip; under CI that is an error.
 * Await it at the top of a test file, where no time limit applies.
 */
export async function systemProgram(
  { commands, debianPackage }: ProgramWanted,
  { env, isRootOnDebian, say }: Machine = thisMachine,
): Promise<string | undefined> {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const find = (): string | undefined =>
    commands
      .flatMap((name) => (isAbsolute(name) ? name : folders.map((folder) => join(folder, name))))
      .find(isProgram);

  if (isRootOnDebian && !find()) {
    say(`${commands[0]} is missing. Installing the Debian package ${debianPackage} for the tests.`);
    const failure = await install(debianPackage, env);
    if (failure) say(`Could not install ${debianPackage}:\n${failure}`);
  }
  const path = find();
  if (path) return path;

  const advice = `Put it on the PATH; on Debian: sudo apt-get install ${debianPackage}`;
  if (env.CI && env.CI !== 'false') throw new Error(`CI needs ${commands[0]}. ${advice}`);
  say(`Skipping the tests that need ${commands[0]}. ${advice}`);
  return undefined;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Gives apt's complaint, if it fails. Test files run side by side, and apt does not: hence the lock. */
function install(debianPackage: string, env: Machine['env']): Promise<string | undefined> {
  const lock = join(tmpdir(), 'switchcurve-apt.lock');
  const script =
    'apt-get update -qq; ' +
    'apt-get install -qq -y --no-install-recommends -o DPkg::Lock::Timeout=300 "$0"';
  const apt = spawn('flock', [lock, 'sh', '-c', script, debianPackage], {
    env: { ...env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaint = '';
  apt.stderr.on('data', (chunk) => (complaint += chunk));
  return new Promise((done) => {
    apt.on('error', (error) => done(error.message));
    apt.on('close', (status) => done(status === 0 ? undefined : `${complaint}exit ${status}`));
  });
}
