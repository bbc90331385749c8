import { NeedsEdition } from './editions.ts';
import type { DataInput, Engine, Input } from './session.ts';

export interface ReportRequest extends Omit<DataInput, 'content' | 'name'> {
  description: Input['content'];
  data: Input['content'];
  limit?: number;
}

/**
 * The public report as JSON text, from a session that lasts for this one check.
 * An engine that is too small throws NeedsEdition if it may be upgraded, and else reports an error.
 */
export function reportOnce(engine: Engine, request: ReportRequest, mayUpgrade: boolean): string {
  const { description, data, base, limit = 0, format, entail, contexts } = request;
  const session = engine.createSession();
  try {
    session.setDescription({ content: description, base });
    session.setData({ content: data, base, format, entail, contexts });
    const missing = mayUpgrade && session.call('missingEdition');
    if (missing) throw new NeedsEdition(missing);
    return session.call('report', limit);
  } finally {
    session.dispose();
  }
}
