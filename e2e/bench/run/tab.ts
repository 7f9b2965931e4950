import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from '@playwright/test';
import type { Samples, Steps } from '../page/clock.js';
import type { Options } from './options.js';
import type { Site } from './site.js';

export interface Bench extends Options {
  browser: Browser;
  site: Site;
}

export interface Tab {
  page: Page;
  cdp: CDPSession;
  /** Runs one of the page's steps. Rejects at the cap, and if the page throws or crashes. */
  run(step: string): Promise<Samples>;
  /** Megabytes in use after garbage collection, typed arrays' buffers included. */
  heap(): Promise<number>;
}

/** A new window keeps Chromium busy for a while, which would be charged to the first step. */
async function whenIdle(browser: Browser): Promise<void> {
  const cdp = await browser.newBrowserCDPSession();
  for (let before = -Infinity, tries = 0; tries < 20; tries++) {
    const { processInfo } = await cdp.send('SystemInfo.getProcessInfo');
    const seconds = processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    if (Math.abs(seconds - before) < 0.025) break;
    before = seconds;
    await sleep(150);
  }
  await cdp.detach();
}

/** Opens a page in a context, and so a process, of its own. */
export async function withTab<T>(
  { browser, site, cap }: Bench,
  name: string,
  size: number,
  work: (tab: Tab) => Promise<T>,
): Promise<T> {
  const context = await browser.newContext({
    viewport: { width: 900, height: 700 },
    // With no frame limit, a spinner or a fade would take a whole core.
    reducedMotion: 'reduce',
  });
  try {
    const page = await context.newPage();
    const broken = new Promise<never>((_, reject) => {
      page.on('pageerror', (error) => reject(new Error(`failed: ${error.message}`)));
      page.on('crash', () => reject(new Error('crashed')));
    });
    broken.catch(() => undefined);
    await page.goto(`${site.url}/${name}`);
    const cdp = await context.newCDPSession(page);
    await whenIdle(browser);

    async function capped<R>(promise: Promise<R>): Promise<R> {
      let timer: NodeJS.Timeout | undefined;
      const late = new Promise<never>((_, reject) => {
        timer = setTimeout(() => reject(new Error(`not right within ${cap} s`)), cap * 1000);
      });
      return Promise.race([promise, broken, late]).finally(() => clearTimeout(timer));
    }
    return await work({
      page,
      cdp,
      run: async (step) =>
        (await capped(
          page.evaluate(
            ({ step, size }) => (globalThis as unknown as { steps: Steps }).steps[step]!(size),
            { step, size },
          ),
        )) ?? {},
      async heap() {
        // The second pass frees what the first one's finalisers let go.
        await capped(cdp.send('HeapProfiler.collectGarbage'));
        await capped(cdp.send('HeapProfiler.collectGarbage'));
        const { usedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
        return (usedSize + backingStorageSize) / 1e6;
      },
    });
  } finally {
    await context.close();
  }
}
