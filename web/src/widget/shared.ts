// What all the widgets of a page share: one engine, and one copy of the editors' code.

import { liveFile } from 'build:widget';
import { assertCheckOptions } from '../api/arguments.ts';
import { copyRequest, withRemoteContexts } from '../api/remote-contexts.ts';
import { engineAt } from '../engine/locate.ts';
import type { CheckOptions, Report } from './public.d.ts';

type LiveModule = typeof import('./live.tsx');

/** This code ends up in embed.js, at the root of the site. */
export const site = new URL('.', import.meta.url);
const assets = new URL('assets/', site);
export const host = engineAt(assets);

let liveModule: Promise<LiveModule> | null = null;
let failures = 0;

/** Fetches the editors and, meanwhile, the engine. Rejects with a message for the user. */
export function loadLive(): Promise<LiveModule> {
  if (liveModule) return liveModule;
  // If this fails, so does the first check, which says why.
  host.run(async () => {}).catch(() => {});
  // Browsers remember a failed import by its address.
  const address = new URL(failures ? `${liveFile}?try=${failures}` : liveFile, assets);
  liveModule = import(address.href).catch((cause) => {
    liveModule = null;
    failures++;
    throw new Error(`The editor could not be loaded from ${site}.`, { cause });
  });
  return liveModule;
}

export async function check(request: CheckOptions): Promise<Report> {
  assertCheckOptions(request);
  return withRemoteContexts(request, (asked) => checkInWorker(copyRequest(asked)));
}

async function checkInWorker(options: CheckOptions): Promise<Report> {
  const bytes = options.description.length + options.data.length;
  const attempt = () =>
    host.run((connection) => connection.send<string>({ type: 'report', options }, { bytes }));
  // The worker may have failed for an unrelated reason, so a new one gets one more try.
  return JSON.parse(await attempt().catch(attempt));
}
