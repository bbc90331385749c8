import { fetchContext } from '../links/fetch-context.ts';
import { messageOf } from '../ui/words.ts';
import type { CheckOptions, Report } from './public.d.ts';

/** A copy for later, since the caller may reuse its buffers as soon as `check` has returned. */
export function copyRequest(request: CheckOptions): CheckOptions {
  const { description, data, base, limit, format, entail, contexts } = request;
  const copied = (content: string | Uint8Array) =>
    typeof content === 'string' ? content : new Uint8Array(content);
  const settings = { base, limit, format, entail, contexts: structuredClone(contexts) };
  return { description: copied(description), data: copied(data), ...settings };
}

/** Checks, and if that is allowed, fetches each context that the engine asks for and checks again. */
export async function withRemoteContexts(
  request: CheckOptions,
  check: (request: CheckOptions) => Promise<Report>,
): Promise<Report> {
  if (!request.allowRemoteContexts) return check(request);
  const next = copyRequest(request);
  // The engine stops asking at its limit for remote contexts.
  for (;;) {
    const report = await check(next);
    const missing = report.diagnostics.find(({ address }) => address);
    if (!missing?.address || next.contexts?.[missing.address] !== undefined) return report;
    try {
      next.contexts = { ...next.contexts, [missing.address]: await fetchContext(missing.address) };
    } catch (error) {
      missing.notes = [messageOf(error)];
      return report;
    }
  }
}
