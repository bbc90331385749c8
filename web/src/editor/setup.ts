import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { nextDiagnostic } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { highlighter } from '../syntax/languages.ts';
import styles from './editor.css?inline';
import { typeOverSelection } from './type-over.ts';

/** What any of our editors has, whatever its language. Tab moves on, so the focus can leave. */
export function baseExtensions(label: string): Extension {
  return [
    lineNumbers(),
    highlightActiveLineGutter(),
    highlightSpecialChars({ addSpecialChars: /\u00a0/ }),
    history(),
    drawSelection(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    typeOverSelection,
    autocompletion({ icons: false }),
    syntaxHighlighting(highlighter),
    EditorState.allowMultipleSelections.of(true),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      { key: 'F8', run: nextDiagnostic },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...searchKeymap,
      ...historyKeymap,
    ]),
  ];
}

let sheet: CSSStyleSheet | undefined;

/**
 * Puts an editor into a shadow root of the element. There CodeMirror adopts its styles, whereas
 * in a document it writes a <style>, which a strict Content-Security-Policy forbids.
 */
export function mountView(host: HTMLElement, state: EditorState): EditorView {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
  }
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  const parent = root.appendChild(document.createElement('div'));
  parent.id = 'editor';
  return new EditorView({ state, parent, root });
}
