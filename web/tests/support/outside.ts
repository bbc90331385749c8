// Commands and folders outside the checkout, as somebody who installs the project has them.

import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../tools/paths.ts';

/** Without what `npm test`, Playwright and a private build have added. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache)$)|GIT_|(DIST|PORT|INIT_CWD|FORCE_COLOR)$)/.test(name),
  ),
);

/** Returns the standard output. Rejects with all the output if the command fails. */
export async function run(cwd: string, [command, ...args]: string[], env = {}): Promise<string> {
  const options = { cwd, env: { ...userEnv, ...env } };
  const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout.trim();
}

/** Makes the folder a repository with one commit: the checkout's files, edits included. */
export async function commitCheckout(folder: string) {
  const files = await run(root, [
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  const git = ['git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  await run(folder, [...git, 'init', '--quiet']);
  await run(folder, [...git, 'add', '--all']);
  await run(folder, [...git, 'commit', '--quiet', '--no-gpg-sign', '--no-verify', '-m', 'Copy']);
}

/** Saves a clone its `npm ci`. With a link for each package, it cannot empty our own folder. */
export function linkPackages(clone: string) {
  const [ours, theirs] = [root, clone].map((folder) => join(folder, 'node_modules'));
  mkdirSync(theirs);
  for (const name of readdirSync(ours)) {
    if (name === '.package-lock.json') cpSync(join(ours, name), join(theirs, name));
    else symlinkSync(join(ours, name), join(theirs, name));
  }
}

/** Makes the folder a new project that depends on the package. */
export async function installInto(folder: string, spec: string) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', spec]);
}
