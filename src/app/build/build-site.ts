/** `npm run explore:build`: the explorer as a site of one file, for any static host. */
import {mkdirSync, writeFileSync} from 'node:fs';
import {buildPage} from './build-page.js';
import {fromRoot} from './root.js';

const folder = fromRoot('src/app/explorer/dist');
mkdirSync(folder, {recursive: true});
writeFileSync(`${folder}/index.html`, (await buildPage()).html);
console.log(`Wrote ${folder}/index.html`);
