import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';
import { fragmentOf } from './links.ts';

type Side = 'description' | 'data';

/** The text of the editor in a pane, which must be short enough to be drawn whole. */
export function editorText(pane: Locator): Promise<string> {
  return pane.locator('.cm-line').evaluateAll((lines) =>
    lines
      .map((line) => {
        const copy = line.cloneNode(true) as Element;
        for (const note of copy.querySelectorAll('.cm-missing, .cm-placeholder')) note.remove();
        return copy.textContent;
      })
      .join('\n'),
  );
}

/** The playground as a user handles it. */
export class PlaygroundPage {
  readonly page: Page;
  readonly url: string;
  readonly verdict: Locator;
  readonly panel: Locator;
  readonly alert: Locator;

  constructor(page: Page, site: string) {
    this.page = page;
    this.url = `${site}play/`;
    this.verdict = page.getByRole('status');
    this.panel = page.getByRole('tabpanel');
    this.alert = page.getByRole('alert');
  }

  /** Opens the page afresh, with a link's content if there is any. */
  async open(content?: Record<string, string>) {
    if (this.page.url().startsWith(this.url)) await this.page.goto('about:blank');
    await this.page.goto(this.url + (content ? fragmentOf(content) : ''));
    await this.settled();
  }

  async settled() {
    await expect(this.verdict).toHaveAttribute('aria-busy', 'false');
  }

  /** The verdict on the texts as they are now, and not the one before. */
  async expectVerdict(text: string) {
    await expect(this.verdict.and(this.page.locator('[aria-busy=false]'))).toHaveText(text);
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  pane(side: Side): Locator {
    return this.page.locator(`.pane[data-side=${side}]`);
  }

  editor(side: Side): Locator {
    return this.pane(side).getByRole('textbox').first();
  }

  text(side: Side): Promise<string> {
    return editorText(this.pane(side));
  }

  underlined(side: Side = 'data'): Locator {
    return this.pane(side).locator('.cm-violation');
  }

  highlighted(side: Side): Locator {
    return this.pane(side).locator('.cm-lit');
  }

  async showTab(name: string) {
    await this.page.getByRole('tab', { name }).click();
  }

  async typeAtEnd(side: Side, text: string) {
    await this.editor(side).press('ControlOrMeta+End');
    await this.page.keyboard.type(text);
  }

  /** Replaces a text through the clipboard. */
  async paste(side: Side, text: string) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.editor(side).press('ControlOrMeta+a');
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  /** The first place in an editor where one token reads like this. */
  token(side: Side, text: string): Locator {
    return this.editor(side).getByText(text, { exact: true }).first();
  }

  async openFile(side: Side, file: string | { name: string; content: string | Buffer }) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button(`Open a ${side} file`).click();
    await (await chooser).setFiles(
      typeof file === 'string'
        ? file
        : { name: file.name, mimeType: 'text/plain', buffer: Buffer.from(file.content) },
    );
  }

  async choose(menu: string, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).first().click();
  }

  async download(button: string): Promise<{ name: string; text: string }> {
    const started = this.page.waitForEvent('download');
    await this.button(button).click();
    const download = await started;
    const text = await readFile(await download.path(), 'utf8');
    return { name: download.suggestedFilename(), text };
  }

  clipboard(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Presses a copy button, and returns what it copied. */
  async copyWith(name: string): Promise<string> {
    await this.page.evaluate(() => navigator.clipboard.writeText(''));
    await this.button(name).click();
    await expect.poll(() => this.clipboard()).not.toBe('');
    return this.clipboard();
  }
}
