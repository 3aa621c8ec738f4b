/** The part of `npm run build` that writes dist/app: the command and the explorer. */
import {mkdirSync, writeFileSync} from 'node:fs';
import {buildPage} from './build-page.js';
import {bundle} from './bundle.js';
import {licencesOf} from './licences.js';
import {fromRoot} from './root.js';

const page = await buildPage();
const command = await bundle('src/app/command/bin.ts', 'node');

const folder = fromRoot('dist/app');
mkdirSync(folder, {recursive: true});
writeFileSync(`${folder}/command.js`, `#!/usr/bin/env node\n${command.code}`, {
  mode: 0o755
});
writeFileSync(`${folder}/explorer.html`, page.html);
writeFileSync(`${folder}/licences.md`, licencesOf(command, ...page.bundles));
