import { execFileSync } from 'node:child_process';
import {
  closeSync,
  copyFileSync,
  existsSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { intermediate } from '../tools/paths.ts';
import { DESCRIPTION, generate, STRICTER } from './generate.ts';
import type { Job } from './validators.ts';

/** Holds the data, the command and the bundles, and is served to Chromium. */
export const folder = join(intermediate, 'bench');
export const command = join(folder, 'rdd');

export const SIZES = { '10k': 1e4, '100k': 1e5, '1m': 1e6, '10m': 1e7 };
export type Size = keyof typeof SIZES;

export interface Workload {
  name: string;
  size: Size;
  /** File names in the folder. */
  description: string;
  data: string;
}

const SP2B_STRICTER = `CLASS bench:Article {
  MIN(1) bench:abstract; MIN(1) swrc:month; MAX(1) dc:creator; dc:creator : IRI;
}`;

function unpack(source: string, target: string) {
  if (existsSync(source)) return copyFileSync(source, target);
  if (!existsSync(`${source}.xz`)) throw new Error(`There is no ${source}, nor ${source}.xz.`);
  const file = openSync(`${target}.part`, 'w');
  execFileSync('xz', ['-dc', `${source}.xz`], { stdio: ['ignore', file, 'inherit'] });
  closeSync(file);
  renameSync(`${target}.part`, target);
}

/** SP2Bench from a folder or, without one, generated data. `strict` gives many violations. */
export function workload(sp2bench: string | undefined, size: Size, strict = false): Workload {
  const source = sp2bench ? 'sp2b' : 'generated';
  const data = `${source}-${size}.ttl`;
  if (!existsSync(join(folder, data))) {
    if (sp2bench) unpack(join(sp2bench, data), join(folder, data));
    else generate(join(folder, data), SIZES[size]);
  }
  const text = sp2bench ? readFileSync(join(sp2bench, 'sp2b.rdd'), 'utf8') : DESCRIPTION;
  const stricter = sp2bench ? SP2B_STRICTER : STRICTER;
  const description = `${source}${strict ? '-strict' : ''}.rdd`;
  writeFileSync(join(folder, description), strict ? text + stricter : text);
  return { name: `${source} ${size}${strict ? ', strict' : ''}`, size, description, data };
}

/** The description in the language of each validator, written by the command. */
export function jobFor({ description }: Workload): Job {
  const path = join(folder, description);
  const rdd = (...args: string[]) =>
    execFileSync(command, [...args, path], { encoding: 'utf8', stdio: 'pipe' });
  return {
    description: readFileSync(path, 'utf8'),
    queries: JSON.parse(rdd('sparql', '--format', 'json')),
    shapes: rdd('export', '--to', 'shacl', '--core'),
  };
}
