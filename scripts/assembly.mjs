// A build plugin: importing `FILE?wasm` gives the bytes of that AssemblyScript file, compiled.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';

const SUFFIX = '?wasm';
/** The compiler takes seconds to start, so what it made is kept. */
const CACHE = '.cache/assembly';
const FLAGS = ['-O3', '--runtime', 'stub', '--noAssert', '--use', 'abort='];

async function compile(file) {
  const { default: compiler } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await compiler.main([relative('.', file), '-o', 'out.wasm', ...FLAGS], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${file} does not compile:\n${stderr}`);
  return binary;
}

export function assembly() {
  return {
    name: 'assembly',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const file = id.slice(0, -SUFFIX.length);
      this.addWatchFile(file);
      const { version } = createRequire(import.meta.url)('assemblyscript/package.json');
      const key = createHash('sha1').update([version, FLAGS, readFileSync(file)].join());
      const kept = `${CACHE}/${key.digest('hex')}.js`;
      if (existsSync(kept)) return readFileSync(kept, 'utf8');
      const code = `export default new Uint8Array([${await compile(file)}]);`;
      mkdirSync(CACHE, { recursive: true });
      writeFileSync(kept, code);
      return code;
    },
  };
}
