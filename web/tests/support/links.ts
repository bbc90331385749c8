// The link format written with Node's zlib, independently of the playground's own code.

import { deflateRawSync, inflateRawSync } from 'node:zlib';

export function fragmentOf(content: unknown): string {
  return `#v1=${deflateRawSync(JSON.stringify(content)).toString('base64url')}`;
}

export function contentOf(link: string): Record<string, string> {
  const payload = link.slice(link.indexOf('#v1=') + 4);
  return JSON.parse(inflateRawSync(Buffer.from(payload, 'base64url')).toString());
}
