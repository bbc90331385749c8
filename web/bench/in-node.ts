// One run in a fresh Node process: arguments on standard input, the outcome on standard output.

import { readFileSync } from 'node:fs';
import { timeValidator } from './validators.ts';

const { name, job, data } = JSON.parse(readFileSync(0, 'utf8'));
const site = new URL('./', import.meta.url);
const outcome = await timeValidator(name, job, site.href, readFileSync(new URL(data, site)));
process.stdout.write(JSON.stringify({ ...outcome, bytes: process.resourceUsage().maxRSS * 1024 }));
