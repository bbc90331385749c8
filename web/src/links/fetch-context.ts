import { fetchPublic, webAddress } from './fetch-file.ts';

/** The engine's limit. */
const MAX_BYTES = 8 * 2 ** 20;
const TIMEOUT_MS = 30_000;
const ACCEPT = { Accept: 'application/ld+json, application/json;q=0.9, */*;q=0.1' };

/** Where a web page says that its JSON-LD is, as schema.org's does. */
function alternateOf({ headers, url }: Response): URL | null {
  if (headers.get('Content-Type')?.includes('json')) return null;
  for (const [link, address] of (headers.get('Link') ?? '').matchAll(/<([^>]*)>[^<]*/g)) {
    const isAlternate = link.includes('alternate') && link.includes('application/ld+json');
    if (isAlternate) return webAddress(address ?? '', url);
  }
  return null;
}

/** The text of a JSON-LD context. Rejects with a message for the user. */
export async function fetchContext(address: string): Promise<string> {
  const options = { headers: ACCEPT, signal: AbortSignal.timeout(TIMEOUT_MS) };
  const first = await fetchPublic(webAddress(address), options);
  const alternate = alternateOf(first);
  if (alternate) await first.body?.cancel();
  const { body } = alternate ? await fetchPublic(alternate, options) : first;
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_BYTES) controller.error();
      else controller.enqueue(chunk);
    },
  });
  return new Response(body?.pipeThrough(limited)).text().catch(() => {
    const cause =
      size > MAX_BYTES ? 'It is larger than a context may be.' : 'The download broke off.';
    throw new Error(`${address} could not be loaded. ${cause}`);
  });
}
