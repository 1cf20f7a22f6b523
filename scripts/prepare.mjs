// npm runs this before it packs the project or installs it from git: builds, with the library's types.

import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npm, ROOT, setUp } from './set-up.mjs';
import { undoGlobalLink } from './undo-global-link.mjs';

undoGlobalLink(ROOT);
// npm hands its own flags down, and these are not meant for the build's tools.
for (const flag of ['global', 'dry_run', 'package_lock_only']) {
  process.env[`npm_config_${flag}`] = 'false';
}
// For a global install from git, npm leaves out the step that installs those tools.
if (existsSync(`${ROOT}node_modules/electron-vite`)) npm(['run', '--silent', 'build']);
else setUp();

const { generateDtsBundle } = await import('dts-bundle-generator');

// The library's types need no other package. Out of reach of node_modules the bundler does not
// walk those that the engine's own types name, which would take it ten times as long.
const folder = mkdtempSync(join(tmpdir(), 'logdeck-types-'));
try {
  npm(['exec', '--no', '--', 'tsc', '-p', 'tsconfig.library.json', '--outDir', folder]);
  const preferredConfigPath = join(folder, 'tsconfig.json');
  const compilerOptions = { noCheck: true, types: [], lib: ['es2023'], module: 'preserve' };
  writeFileSync(preferredConfigPath, JSON.stringify({ compilerOptions }));
  const filePath = join(folder, 'main/hosts/library/index.d.ts');
  const output = { noBanner: true, exportReferencedTypes: false };
  const [types] = generateDtsBundle([{ filePath, output }], { preferredConfigPath });
  writeFileSync(`${ROOT}out/library.d.ts`, types);
} finally {
  rmSync(folder, { recursive: true });
}
