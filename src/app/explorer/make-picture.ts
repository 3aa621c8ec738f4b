/** `npm run picture`: the README's screenshot, of the graph that the explorer opens with. */
import {fileURLToPath} from 'node:url';
import {launchChromium} from '../../../test/support/chromium.js';
import {serveSite} from '../../../test/support/serve-site.js';

const path = fileURLToPath(new URL('../../../docs/explorer.png', import.meta.url));
const site = await serveSite('src/app/explorer');
const browser = await launchChromium();
try {
  const page = await browser.newPage({viewport: {width: 1280, height: 720}});
  await page.goto(site.url);
  await page.fill('#k', '6');
  await page.locator('#k').blur();
  await page.waitForSelector('#stage[aria-busy=false]');
  if (await page.isVisible('#message')) throw new Error(await page.innerText('#message'));
  await page.screenshot({path});
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
  await site.close();
}
