import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { parseLog } from '../src/shared/testing/binlog';

export const dialogOf = (page) => page.getByRole('dialog', { name: 'Capture' });
export const barOf = (page) => page.getByRole('region', { name: 'Capture', exact: true });
export const button = (within, name) => within.getByRole('button', { name, exact: true });
export const field = (within, name) => within.getByLabel(name, { exact: true });

export const recordedTexts = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.binlog'))
    .sort()
    .flatMap((name) => parseLog(readFileSync(join(folder, name))))
    .map(({ data }) => Buffer.from(data).toString());

export async function tcpServer() {
  const server = createServer().listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  const client = once(server, 'connection').then(([socket]) => socket.on('error', () => {}));
  return { port: String(server.address().port), client };
}

export async function openDialog(page, folder) {
  await page.keyboard.press('ControlOrMeta+e');
  await field(dialogOf(page), 'Record into').fill(folder);
  return dialogOf(page);
}
