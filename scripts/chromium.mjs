import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/**
 * The path of a Chromium: `CHROMIUM_PATH`, one on PATH, or Playwright's own.
 * @returns {string | undefined}
 */
export function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  if (CHROMIUM_PATH && !existsSync(CHROMIUM_PATH)) {
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, but there is no such file.`);
  }
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name)));
  return CHROMIUM_PATH || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/**
 * Finds Chromium, and installs one if there is none.
 * @returns {string}
 */
export function ensureChromium() {
  if (!findChromium()) {
    console.log("No Chromium found. Installing Playwright's.");
    const options = { stdio: 'inherit', timeout: 180_000, shell: process.platform === 'win32' };
    spawnSync('npx', ['playwright', 'install', 'chromium', '--no-shell'], options);
  }
  if (!findChromium() && process.getuid?.() === 0) {
    console.log("That failed. Installing Debian's chromium package.");
    const options = {
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    };
    execFileSync('apt-get', ['update', '-qq'], options);
    execFileSync('apt-get', ['install', '-y', '-qq', 'chromium'], options);
  }
  const path = findChromium();
  if (!path) throw new Error('Chromium could not be installed. Install it, or set CHROMIUM_PATH.');
  return path;
}

/** @returns {import('@playwright/test').LaunchOptions} */
export function chromiumLaunchOptions() {
  return { executablePath: ensureChromium(), args: ['--disable-gpu', '--disable-quic'] };
}
