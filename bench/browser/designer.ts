/** The production build in a browser, for the benchmarks that work it as a user does. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser, type FrameLocator, type Page } from '@playwright/test';
import { launchOptions } from '../../scripts/browser.ts';

/** In milliseconds. */
const PATIENCE = 300_000;

type Mode = 'design' | 'fill-in';

export interface Stage {
  browser: Browser;
  /** Where `galley serve` has the designer. */
  url: string;
  /** For the files that are opened. */
  folder: string;
}

/** A tab of the designer, in a profile of its own. */
export class Designer {
  readonly page: Page;
  readonly preview: FrameLocator;
  private readonly stage: Stage;

  private constructor(stage: Stage, page: Page) {
    this.stage = stage;
    this.page = page;
    this.preview = page.frameLocator('iframe[title="Preview"]');
  }

  /** A tab that has loaded nothing yet. */
  static async blank(stage: Stage, mode: Mode = 'design'): Promise<Designer> {
    const page = await stage.browser.newPage({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
    });
    page.setDefaultTimeout(PATIENCE);
    await page.addInitScript(
      `if (window === top && !localStorage['galley.mode']) localStorage['galley.mode'] = '${mode}'`,
    );
    return new Designer(stage, page);
  }

  /** A tab that shows the example letter. */
  static async visit(stage: Stage, mode: Mode = 'design'): Promise<Designer> {
    const designer = await Designer.blank(stage, mode);
    await designer.page.goto(stage.url);
    await designer.untilShown('Warm regards');
    return designer;
  }

  /** From disk, since the driver would decode a buffer on the page's main thread. */
  async open(kind: 'template' | 'data', name: string, content: Uint8Array | string): Promise<void> {
    const path = join(this.stage.folder, name);
    await writeFile(path, content);
    await this.page.getByLabel(`Open ${kind}`).setInputFiles(path);
    await this.page.locator('main[aria-busy="false"]').waitFor();
  }

  /** Puts the caret at the start of an editor's text. */
  async enter(pane: 'Template' | 'Data'): Promise<void> {
    const region = this.page.locator(`section[aria-label="${pane}"]`);
    await region.locator('.monaco-editor:visible').first().click();
    await this.press('ControlOrMeta+Home');
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async untilShown(text: string): Promise<void> {
    await this.page.waitForFunction(
      (wanted) =>
        document
          .querySelector<HTMLIFrameElement>('iframe[title="Preview"]')
          ?.contentDocument?.querySelector('body')
          ?.textContent.includes(wanted),
      text,
      { polling: 10 },
    );
  }

  async untilSaved(): Promise<void> {
    await this.page.getByText('Saved', { exact: true }).waitFor();
  }
}

/** Starts the server and the browser, and ends them after `work`. */
export async function onStage(work: (stage: Stage) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'galley-'));
  const server = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0']);
  let browser: Browser | undefined;
  try {
    const [banner] = (await once(server.stdout, 'data')) as [Buffer];
    browser = await chromium.launch(launchOptions());
    await work({ browser, folder, url: /http\S+/.exec(banner.toString())?.[0] ?? '' });
  } finally {
    await browser?.close();
    server.kill();
    await rm(folder, { recursive: true });
  }
}
