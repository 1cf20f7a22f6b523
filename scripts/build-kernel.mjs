// `npm run kernel`: compiles the indexing loop from AssemblyScript. Its bytes are kept as a plain
// module, so that any tool can load the source. With `--check` it fails if they are out of date.

import { readFileSync, writeFileSync } from 'node:fs';
import compiler from 'assemblyscript/asc';
import { format, resolveConfig } from 'prettier';

const SOURCE = 'src/shared/binlog/skim/assembly/kernel.ts';
const MODULE = 'src/shared/binlog/skim/kernel-bytes.ts';
const FLAGS = ['-O3', '--runtime', 'stub', '--noAssert', '--use', 'abort='];

let bytes;
const { error, stderr } = await compiler.main([SOURCE, '-o', 'kernel.wasm', ...FLAGS], {
  writeFile: (_name, contents) => void (bytes = contents),
});
if (error) throw new Error(`${SOURCE} does not compile:\n${stderr}`);

const code = await format(
  `// Generated from assembly/kernel.ts by \`npm run kernel\`.
  export const KERNEL_BYTES: Uint8Array = new Uint8Array([${bytes}]);`,
  { ...(await resolveConfig(MODULE)), filepath: MODULE },
);

if (!process.argv.includes('--check')) {
  writeFileSync(MODULE, code);
} else if (readFileSync(MODULE, 'utf8') !== code) {
  console.error(`${MODULE} is out of date. Run "npm run kernel".`);
  process.exitCode = 1;
}
