import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { tempFile, tempFolder } from '../../testing/files';
import { findElectron } from './find-electron';

const MIRRORS = [
  'npm_config_electron_mirror',
  'NPM_CONFIG_ELECTRON_MIRROR',
  'npm_package_config_electron_mirror',
  'ELECTRON_MIRROR',
];

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (/electron/i.test(name)) vi.stubEnv(name, '');
});
afterEach(() => vi.unstubAllEnvs());

/** Electron's own package, without a binary. */
function uninstalled() {
  const folder = tempFolder();
  for (const name of ['install.js', 'package.json', 'checksums.json']) {
    fs.copyFileSync(join('node_modules/electron', name), join(folder, name));
  }
  fs.symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  vi.stubEnv('electron_config_cache', join(folder, 'cache'));
  return folder;
}

async function emptyMirror() {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.method);
    response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { asked, server, url: `http://127.0.0.1:${server.address().port}/` };
}

it.each(MIRRORS)('probes the mirror that the installer takes from %s', async (name) => {
  const [chosen, outranked] = [await emptyMirror(), await emptyMirror()];
  for (const later of MIRRORS.slice(MIRRORS.indexOf(name))) vi.stubEnv(later, outranked.url);
  vi.stubEnv(name, chosen.url);
  const { missing } = await findElectron(uninstalled());
  expect([chosen.asked, outranked.asked]).toEqual([['HEAD', 'GET'], []]);
  expect(missing).toMatch(/could not be downloaded \(.*404/);
});

it('names a mirror that is out of reach', async () => {
  const { server, url } = await emptyMirror();
  server.on('connection', (socket) => socket.destroy());
  vi.stubEnv('ELECTRON_MIRROR', url);
  const { missing } = await findElectron(uninstalled());
  expect(missing).toContain('the mirror in ELECTRON_MIRROR is out of reach');
});

it('says so when this Node cannot run the installer', async () => {
  const { asked, url } = await emptyMirror();
  vi.stubEnv('ELECTRON_MIRROR', url);
  const folder = uninstalled();
  const asOlderNode = ['--no-experimental-require-module', join(folder, 'install.js')];
  expect(String(spawnSync(process.execPath, asOlderNode).stderr)).toContain('ERR_REQUIRE_ESM');

  const feature = vi.spyOn(process.features, 'require_module', 'get').mockReturnValue(false);
  onTestFinished(() => feature.mockRestore());
  const { missing } = await findElectron(folder);
  expect(missing).toContain('its installer needs Node ^20.19.0 || >=22.12.0');
  expect(asked).toEqual([]);
});

it('gives the binary that the installer has put in place', async () => {
  vi.stubEnv('ELECTRON_MIRROR', (await emptyMirror()).url);
  const folder = tempFolder();
  const installer = `const fs = require('fs');
    fs.mkdirSync(__dirname + '/dist');
    for (const file of ['/dist/electron', '/path.txt']) fs.writeFileSync(__dirname + file, 'electron');`;
  tempFile('install.js', installer, folder);
  expect(await findElectron(folder)).toEqual({ binary: join(folder, 'dist', 'electron') });
});
