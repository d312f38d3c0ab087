import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';

/** The designer, as its user sees and works it. */
export class Designer {
  constructor(page) {
    this.page = page;
    this.preview = page.frameLocator('iframe[title="Preview"]').locator('body');
    this.problems = page.getByRole('region', { name: 'Problems' });
    this.template = page.getByRole('region', { name: 'Template' });
    this.data = page.getByRole('region', { name: 'Data' });
    this.sidebar = page.getByRole('region', { name: 'Side panel' });
    this.suggestions = page.locator('.suggest-widget.visible .monaco-list-row');
    this.lines = this.template.locator('.view-lines');
  }

  async visit(url = './') {
    await this.page.goto(url);
    await expect(this.lines).toBeVisible();
  }

  async openTemplate({ name, bytes }) {
    await this.page
      .getByLabel('Open template')
      .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
  }

  async openData(data) {
    const buffer = Buffer.from(typeof data === 'string' ? data : JSON.stringify(data, null, 2));
    await this.page
      .getByLabel('Open data')
      .setInputFiles({ name: 'data.json', mimeType: 'application/json', buffer });
    await expect(this.page.locator('main')).toHaveAttribute('aria-busy', 'false');
  }

  async open(file, data = {}) {
    await this.openTemplate(file);
    await expect(this.template).toContainText(file.name);
    await this.openData(data);
    await expect(this.lines).toBeVisible();
  }

  /** Puts the caret at the end of a line, counted from 1, that is not wrapped. */
  async goToEndOfLine(line, pane = this.template) {
    await pane.locator('.view-lines:visible').click();
    await this.press('ControlOrMeta+Home', ...Array(line - 1).fill('ArrowDown'), 'End');
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async type(text) {
    await this.page.keyboard.type(text);
  }

  async generate(what) {
    await this.data.getByRole('button', { name: 'Generate' }).click();
    await this.page.getByRole('menuitem', { name: what }).click();
  }

  /** Chooses an item of the project menu, or an example such as "Invoice (Word)". */
  async chooseProject(name) {
    const isExample = /\((Word|Markdown|HTML|RTF)\)$/.test(name);
    await this.page.getByRole('button', { name: /^Project:/ }).click();
    await this.page.getByRole('menuitem', { name: isExample ? 'Examples' : name }).click();
    if (isExample) await this.page.getByRole('button', { name }).click();
  }

  /** Clicks Download, or the given item of its menu. */
  async download(menuItem?) {
    return this.downloadBy(async () => {
      await this.page
        .getByRole('button', { name: menuItem ? 'More formats' : 'Download', exact: true })
        .click();
      if (menuItem) await this.page.getByRole('menuitem', { name: menuItem }).click();
    });
  }

  async downloadBy(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    const bytes = await readFile(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  async expectSaved() {
    await expect(this.page.getByText('Saved', { exact: true })).toBeVisible();
  }
}

/** Every test also shows that the page throws nothing, opens no dialog and reaches no other host. */
export const test = base.extend({
  designer: async ({ page, context }, use) => {
    const mishaps = [];
    page.on('pageerror', (error) => mishaps.push(`error: ${error.message}`));
    page.on('dialog', (dialog) => {
      if (dialog.type() !== 'beforeunload') mishaps.push(`dialog: ${dialog.message()}`);
      return dialog.accept();
    });
    // Routing would turn off the cache. The browser is started so that it finds no other host.
    const onRequest = (request) => {
      const { protocol, hostname, href } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== '127.0.0.1') mishaps.push(`request: ${href}`);
    };
    context.on('request', onRequest);
    const designer = new Designer(page);
    await designer.visit();
    await use(designer);
    context.off('request', onRequest);
    expect(mishaps).toEqual([]);
  },
});

export { expect };
