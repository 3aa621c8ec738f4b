import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {fromRoot} from './root.js';

const PACKAGE_FOLDER = /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder: string): string {
  const {name, license, author} = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8')
  );
  const texts = readdirSync(folder)
    .filter(file => /^(licen[cs]e|notice|copying)/i.test(file))
    .map(file => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence.`);
  const stated = [license, author?.name ?? author].filter(Boolean).join(', by ');
  return `## ${name}\n\n${texts.join('\n\n') || stated}\n`;
}

/** Our terms, and those of every package that has code in the bundles. */
export function licencesOf(...bundles: {moduleIds: string[]}[]): string {
  const folders = bundles
    .flatMap(({moduleIds}) => moduleIds)
    .flatMap(id => PACKAGE_FOLDER.exec(id)?.[0] ?? []);
  const notices = [fromRoot(''), ...[...new Set(folders)].sort()].map(noticeOf);
  return ['# Licences\n', ...new Set(notices)].join('\n');
}
