import { EditorView } from '@codemirror/view';

/**
 * Typing over a selection is done here and not by the browser, which would keep its formatting with inline
 * styles that the Content-Security-Policy refuses, and copy our notes into the text.
 */
export const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { state } = view;
    const { from, to } = state.selection.main;
    if (inputType !== 'insertText' || state.readOnly || from === to) return false;
    const text = data ?? '';
    const insert = () =>
      state.update(state.replaceSelection(text), { userEvent: 'input.type', scrollIntoView: true });
    const handlers = state.facet(EditorView.inputHandler);
    if (!handlers.some((handle) => handle(view, from, to, text, insert))) view.dispatch(insert());
    return true;
  },
});
