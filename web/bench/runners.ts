import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium } from '@playwright/test';
import { build } from 'esbuild';
import { findChromium } from '../tests/support/chromium.ts';
import { dist, root } from '../tools/paths.ts';
import type { Job, Name, Outcome, timeValidator } from './validators.ts';
import { folder } from './workloads.ts';

/** `bytes` is the peak resident memory of the process, where the system tells. */
export type Measured = Outcome & { bytes: number };
export type Runner = (name: Name, job: Job, data: string) => Promise<Measured>;

export async function bundleRunners() {
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  cpSync(dist, join(folder, 'dist'), { recursive: true });
  copyFileSync(join(root, 'node_modules/oxigraph/web_bg.wasm'), join(folder, 'oxigraph.wasm'));
  writeFileSync(join(folder, 'index.html'), '<!doctype html><title>Benchmark</title>');
  const common = { bundle: true, format: 'esm', absWorkingDir: join(root, 'web/bench') } as const;
  await build({
    ...common,
    entryPoints: ['validators.ts'],
    outfile: join(folder, 'validators.js'),
  });
  await build({
    ...common,
    entryPoints: ['in-node.ts'],
    platform: 'node',
    packages: 'external',
    outfile: join(folder, 'in-node.mjs'),
  });
}

export const inNode: Runner = async (name, job, data) =>
  JSON.parse(
    execFileSync(process.execPath, ['--max-old-space-size=16000', join(folder, 'in-node.mjs')], {
      input: JSON.stringify({ name, job, data }),
      encoding: 'utf8',
      maxBuffer: 1e9,
    }),
  );

export async function withChromium<T>(use: (browser: Browser) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}

/** The largest renderer's peak. Only Linux tells. */
async function peakOfRenderer(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type, id }) => type === 'renderer' && existsSync(`/proc/${id}/status`))
    .map(({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]);
  return peaks.length > 0 ? Math.max(...peaks.map(Number)) * 1024 : Number.NaN;
}

export function inChromium(site: string): Runner {
  return (name, job, data) =>
    withChromium(async (browser) => {
      const page = await browser.newPage();
      await page.goto(site);
      const outcome = await page.evaluate(
        async (run) => {
          const validators: { timeValidator: typeof timeValidator } = await import(
            `${run.site}validators.js`
          );
          const response = await fetch(run.data);
          // Read into one buffer, so that the download leaves no garbage to be counted.
          const bytes = new Uint8Array(Number(response.headers.get('Content-Length')));
          const reader = response.body?.getReader();
          for (let filled = 0; reader && filled < bytes.length; ) {
            const { value = new Uint8Array() } = await reader.read();
            bytes.set(value, filled);
            filled += value.length;
          }
          return validators.timeValidator(run.name, run.job, run.site, bytes);
        },
        { name, job, data, site },
      );
      return { ...outcome, bytes: await peakOfRenderer(browser) };
    });
}
