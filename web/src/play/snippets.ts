import type { Texts } from '../state/workspace.ts';
import { SCRIPT_TYPES, SIDES } from '../widget/markup.ts';
import { scriptText } from '../widget/script-text.ts';

/** HTML has no escapes inside a <script>: these would end it, or hide its end. */
const UNSAFE_IN_SCRIPT = /<\/script|<!--|\0/i;

function percentEncoded(text: string): string {
  // The round trip through UTF-8 replaces a lone surrogate, on which encodeURIComponent throws.
  return encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(text)));
}

/** HTML for the widget. A text that cannot stand in a <script> is given as a data: URL. */
export function embedCode(texts: Texts, script: URL, entail?: 'rdfs'): string {
  let attributes = entail ? ` entail="${entail}"` : '';
  let children = '';
  for (const side of SIDES) {
    const text = texts[side];
    const content = `\n${text.trimEnd()}\n`;
    // The widget removes common indentation, and would do so inside a long string too.
    if (UNSAFE_IN_SCRIPT.test(text) || scriptText(content) !== text.trimEnd()) {
      attributes += ` ${side}-src="data:${SCRIPT_TYPES[side]};charset=utf-8,${percentEncoded(text)}"`;
    } else {
      children += `<script type="${SCRIPT_TYPES[side]}">${content}</script>\n`;
    }
  }
  const loader = `<script type="module" src="${script.href}"></script>`;
  // After the blank line, Markdown takes each script as a block and leaves its text alone.
  return `${loader}\n<rdd-playground${attributes}>\n\n${children}</rdd-playground>\n`;
}

/** HTML for sites that allow no scripts, from a link to the playground. */
export function iframeCode(link: string): string {
  const page = new URL(`../embed/${new URL(link).hash}`, link);
  const attributes =
    'width="100%" height="640" style="border: 0; border-radius: 10px" loading="lazy" allow="clipboard-write"';
  return `<iframe title="RDD Playground" ${attributes} src="${page.href}"></iframe>\n`;
}

function fenced(language: string, text: string): string {
  let fence = '```';
  for (const [run] of text.matchAll(/`{3,}/g)) if (run.length >= fence.length) fence = `${run}\``;
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

export function markdown({ description, data }: Texts, link: string): string {
  const blocks = [fenced('rdd', description), fenced('turtle', data)];
  return `${blocks.join('\n\n')}\n\n[Open in the RDD Playground](<${link}>)\n`;
}
