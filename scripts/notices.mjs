// A build plugin that writes the licences of what is shipped: the packages that have code or fonts
// in a bundle, and those that are installed beside the bundles.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const NOTICES = 'out/THIRD-PARTY-NOTICES.txt';
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|copyright|notice)/i;
const RULE = `\n\n${'-'.repeat(80)}\n`;

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** The folders of the packages that are not bundled, but installed beside the bundles. */
export function runtimePackages() {
  return Object.entries(readJson('package-lock.json').packages)
    .filter(([folder, { dev }]) => folder && !dev)
    .map(([folder]) => folder);
}

function noticeOf(folder) {
  const { name, version, license, author } = readJson(join(folder, 'package.json'));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  if (texts.length === 0) {
    texts.push(`By ${author?.name ?? author ?? 'its authors'}. The package holds no licence text.`);
  }
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Give one plugin to all builds: each adds what it bundled, and writes the whole list anew. */
export function notices() {
  const folders = new Set(runtimePackages());
  return {
    name: 'notices',
    writeBundle(_options, bundle) {
      const sources = Object.values(bundle).flatMap((file) => file.moduleIds ?? []);
      for (const source of sources) {
        const [folder] = PACKAGE_FOLDER.exec(source.replace('\0', '')) ?? [];
        if (folder) folders.add(folder);
      }
      const list = [...new Set([...folders].map(noticeOf))].sort();
      const title = 'Logdeck includes the following packages, each under its own licence.';
      writeFileSync(NOTICES, `${[title, ...list].join(RULE)}\n`);
    },
  };
}
