/** Makes sure that the browser tests have a Chromium to run in. */
import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser.ts';

const DOWNLOAD_TIMEOUT = 240_000;

function run(command: string, timeout?: number): boolean {
  console.log(`> ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env, timeout }).status === 0;
}

function installFromPlaywright(): void {
  const isInstalled = run('npx playwright install --no-shell chromium', DOWNLOAD_TIMEOUT);
  if (isInstalled && process.platform === 'linux') run('npx playwright install-deps chromium');
}

function installFromDebian(): void {
  const apt = process.getuid?.() === 0 ? 'apt-get' : 'sudo apt-get';
  run(`${apt} update`);
  const install = `${apt} install -y --no-install-recommends fonts-liberation`;
  if (!run(`${install} chromium-headless-shell`)) run(`${install} chromium`);
}

if (!findBrowser()) installFromPlaywright();
if (!findBrowser() && process.platform === 'linux') installFromDebian();
if (!findBrowser()) {
  console.error(
    'No Chromium or Chrome could be found or installed. Install one, or set CHROME_PATH.',
  );
  process.exitCode = 1;
}
