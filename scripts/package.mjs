// `npm run package`: the app for this system, unpacked and as a .tar.gz, in dist/.

import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { runtimePackages } from './notices.mjs';
import { ROOT, setUp } from './set-up.mjs';

/** Without a runtime at hand, electron-builder downloads the release that package.json names. */
function runtime() {
  const electronDist = [
    process.env.ELECTRON_OVERRIDE_DIST_PATH,
    `${ROOT}node_modules/electron/dist`,
  ]
    .filter(Boolean)
    .find((folder) => existsSync(join(folder, 'version')));
  if (!electronDist) return {};
  const version = readFileSync(join(electronDist, 'version'), 'utf8');
  return { electronDist, electronVersion: version.trim().replace(/^v/, '') };
}

/** electron-builder leaves packages out without a word, as when node_modules is a link. */
function checkDependencies(folder) {
  const files = readdirSync(folder, { recursive: true }).map((file) => file.replaceAll(sep, '/'));
  for (const path of runtimePackages()) {
    const name = path.slice(path.lastIndexOf('node_modules/'));
    if (files.some((file) => file.endsWith(name))) continue;
    throw new Error(
      `The app lacks ${name}. Run "npm ci" in a folder of its own, and package again.`,
    );
  }
}

setUp();
const { build, DIR_TARGET, Platform } = await import('electron-builder');
const tar = await import('tar');

let app;
await build({
  projectDir: ROOT,
  targets: Platform.current().createTarget(DIR_TARGET),
  config: {
    ...runtime(),
    afterPack({ appOutDir, packager }) {
      app = appOutDir;
      const resources = packager.getResourcesDir(app);
      rmSync(join(resources, 'default_app.asar'), { force: true });
      checkDependencies(resources);
    },
  },
});

// electron-builder's own archive targets download a compressor.
const { name, version } = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));
const system = Platform.current().buildConfigurationKey;
const file = join(ROOT, 'dist', `${name}-${version}-${system}-${process.arch}.tar.gz`);
const prefix = basename(file, '.tar.gz');
await tar.create({ file, cwd: app, prefix, gzip: true, portable: true }, readdirSync(app));
console.log(`${app}\n${file}`);
