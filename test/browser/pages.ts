import {readFileSync} from 'node:fs';
import {afterAll, beforeAll, expect, onTestFinished} from 'vitest';
import {launchChromium} from '../support/chromium.js';

/** Only there to end a hang: software rendering on two busy cores is slow. */
export const PATIENCE = 240_000;

/** Chromium's note on its own software renderer. */
const DRIVER_NOTE = /GL Driver Message.*GPU stall due to ReadPixels/;

/**
 * Serves a site for the tests of one file, and gives a function that opens it, or
 * another address. A test fails if its page logs anything, throws, or asks another host
 * for something.
 */
export function useSite(serve) {
  let site, browser;
  beforeAll(async () => {
    site = await serve();
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  return async (options = {}, url = site.url) => {
    const page = await browser.newPage({
      viewport: {width: 1200, height: 720},
      ...options
    });
    page.setDefaultTimeout(PATIENCE);
    const complaints = [];
    page.on('pageerror', error => {
      complaints.push(error.stack ?? error.message);
      // Or the test would wait out its patience on a page that has stopped.
      void page.close();
    });
    page.on('console', message => {
      if (message.type() !== 'debug' && !DRIVER_NOTE.test(message.text()))
        complaints.push(message.text());
    });
    page.on('request', request => {
      const asked = request.url();
      if (!asked.startsWith('blob:') && !asked.startsWith(url)) complaints.push(asked);
    });
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

/** For each `#rrggbb`, how many pixels of a PNG have it, and their mean row. */
export function findColors(page, png, colors, tolerance = 2) {
  return page.evaluate(
    async ([base64, colors, tolerance]) => {
      const bytes = Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const {width, height} = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const {data} = context.getImageData(0, 0, width, height);
      return colors.map(color => {
        const wanted = [1, 3, 5].map(at => parseInt(color.slice(at, at + 2), 16));
        let [pixels, rows] = [0, 0];
        for (let at = 0; at < data.length; at += 4) {
          if (
            data[at + 3] < 255 ||
            wanted.some((v, i) => Math.abs(data[at + i] - v) > tolerance)
          )
            continue;
          pixels++;
          rows += Math.floor(at / 4 / width);
        }
        return {pixels, row: rows / pixels};
      });
    },
    [png.toString('base64'), colors, tolerance]
  );
}

/** Each colour fills some nodes' worth of pixels, and lies above the one before. */
export function expectTiers(found) {
  for (const {pixels} of found) expect(pixels).toBeGreaterThan(100);
  const rows = found.map(({row}) => row);
  expect(rows).toEqual(rows.toSorted((a, b) => b - a));
}

export async function save(page, button) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', {name: button, exact: true}).click()
  ]);
  return {name: download.suggestedFilename(), bytes: readFileSync(await download.path())};
}
