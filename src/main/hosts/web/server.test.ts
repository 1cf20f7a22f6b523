import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, it } from 'vitest';
import WebSocket from 'ws';
import { startCli } from '../../testing/cli';
import { tempFolder } from '../../testing/files';

async function serve(args = ['web', '--no-open'], env = process.env) {
  const { output, child, done } = startCli(args, { env });
  await expect.poll(() => output().stdout).toContain('\n');
  return { url: new URL(output().stdout.trim()), output, child, done };
}

async function statusOf(url, { path = url.pathname + url.search, ...options } = {}) {
  const [response] = await once(
    request({ host: url.hostname, port: url.port, path, ...options }).end(),
    'response',
  );
  response.resume();
  return response.statusCode;
}

function connect(url, options) {
  const socket = new WebSocket(String(url).replace('http', 'ws'), options);
  return once(socket, 'open').then(() => socket);
}

it('serves its page on loopback to the right token, Host and Origin alone', async () => {
  const { url } = await serve();
  expect(url.hostname).toBe('127.0.0.1');
  expect(await statusOf(url)).toBe(200);
  const wrongToken = `/?token=${'0'.repeat(48)}`;
  for (const wrong of [
    { path: '/' },
    { path: wrongToken },
    { headers: { host: `rebound.test:${url.port}` } },
    { headers: { origin: 'http://other.test' } },
    { method: 'PUT', path: '/dropped?drop=1&name=a' },
  ]) {
    expect(await statusOf(url, wrong)).toBe(403);
  }
  expect(await statusOf(url, { path: '/assets/..%2f..%2fmain%2fcli.js' })).toBe(404);
  expect(
    await statusOf(url, { method: 'PUT', path: `/dropped${url.search}&drop=1&name=..%2Fa` }),
  ).toBe(500);

  await expect(connect(new URL(wrongToken, url))).rejects.toThrow('403');
  await expect(connect(url, { origin: 'http://other.test' })).rejects.toThrow('403');
  await expect(connect(url, { headers: { host: 'rebound.test' } })).rejects.toThrow('403');
});

it('checks every request, and outlives a bad one', async () => {
  const { url, child, done } = await serve();
  const socket = await connect(url, { origin: url.origin });
  for (const [name, input] of [['rows.get', { from: -1, count: 1 }], ['constructor'], [7]]) {
    socket.send(JSON.stringify({ id: 1, name, input }));
    const [reply] = await once(socket, 'message');
    expect(JSON.parse(reply).outcome.failure.code).toBe('bad-request');
  }
  socket.send('not JSON');
  await once(socket, 'close');
  expect(await statusOf(url)).toBe(200);
  child.kill('SIGINT');
  expect((await done).code).toBe(0);
});

it('ends when nothing reads its URL', async () => {
  const { child, done } = startCli(['web', '--no-open']);
  child.stdout.destroy();
  expect((await done).code).toBe(0);
});

it('says when its port is taken', async () => {
  const { url } = await serve();
  expect(await startCli(['web', '--port', url.port]).done).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('it is in use'),
  });
});

describe.skipIf(process.platform !== 'linux')('open falls back to the browser', () => {
  it.each([
    ['There is no display', () => ({ DISPLAY: '', WAYLAND_DISPLAY: '' })],
    [
      'There is no Electron in',
      () => ({ DISPLAY: ':999', PATH: '', ELECTRON_OVERRIDE_DIST_PATH: tempFolder() }),
    ],
  ])('%s', async (reason, env) => {
    const { url, output } = await serve(['open'], { ...process.env, ...env() });
    await expect.poll(() => output().stderr.split('\n')[0]).toContain(reason);
    expect(await statusOf(url)).toBe(200);
  });
});
