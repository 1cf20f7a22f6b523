// A build plugin. `import ubx from './ubx.yaml?profile'` gives the profile's description, and
// functions for its text and its data. YAML is slow to read, so the data is turned into JSON here.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';

const SUFFIX = '.yaml?profile';
const CACHE = fileURLToPath(new URL('../.cache/profiles', import.meta.url));

function jsonOf(text) {
  const file = join(CACHE, `${createHash('sha256').update(text).digest('hex')}.json`);
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true });
    const draft = `${file}.${process.pid}`;
    writeFileSync(draft, JSON.stringify(parse(text, { merge: true, maxAliasCount: -1 })));
    renameSync(draft, file);
  }
  return readFileSync(file, 'utf8');
}

/** With `beside`, text and data are files beside the bundle, which only their users read. */
export function packedProfiles({ beside = false } = {}) {
  return {
    name: 'packed-profiles',
    enforce: 'pre',
    load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const text = readFileSync(id.replace(SUFFIX, '.yaml'), 'utf8');
      const json = jsonOf(text);
      const reading = (extension, source) => {
        if (!beside) return JSON.stringify(source);
        const fileName = `profiles/${basename(id, SUFFIX)}.${extension}`;
        this.emitFile({ type: 'asset', fileName, source });
        return `readFileSync(__dirname + '/${fileName}', 'utf8')`;
      };
      return `import { readFileSync } from 'node:fs';
        export default {
          description: ${JSON.stringify(JSON.parse(json).description)},
          text: () => ${reading('yaml', text)},
          data: () => JSON.parse(${reading('json', json)}),
        };`;
    },
  };
}
