import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import { builtSite } from '../../src/serve/site.ts';

/** The addresses in the sitemap, from the root of the site. */
export function routes(): string[] {
  const sitemap = readFileSync(join(builtSite().folder, 'sitemap.xml'), 'utf8');
  const addresses = Array.from(sitemap.matchAll(/<loc>(.+?)<\/loc>/g), (match) => match[1]);
  const rootLength = Math.min(...addresses.map((address) => address.length));
  return addresses.map((address) => address.slice(rootLength));
}

/** An exercise as a student handles it. */
export class Exercise {
  readonly section: Locator;
  readonly feedback: Locator;

  constructor(section: Locator) {
    this.section = section;
    this.feedback = section.locator('.feedback');
  }

  static async open(page: Page, address: string): Promise<Exercise> {
    await page.goto(address);
    return new Exercise(page.locator(new URL(address).hash));
  }

  editor(side: 'description' | 'data'): Locator {
    return this.section.locator(`.pane[data-side=${side}]`).getByRole('textbox');
  }

  async type(side: 'description' | 'data', text: string) {
    await this.editor(side).press('ControlOrMeta+a');
    await this.section.page().keyboard.insertText(text);
  }

  async expectFeedback(text: string | RegExp) {
    // The button moves when the verdict on what was typed arrives, so a click can miss it.
    await this.section.getByRole('button', { name: 'Check my answer' }).press('Enter');
    await expect(this.feedback).toContainText(text);
  }
}
