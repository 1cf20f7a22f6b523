import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import AxeBuilder from '@axe-core/playwright';
import { logBytes, parseLog, record, recordBytes } from '../src/shared/testing/binlog';
import { test as base, expect, statusBar } from './fixtures';

const CLI = 'out/main/cli.js';
const RECORDS = Array.from({ length: 30 }, (_, n) => record(1 + (n % 3), n / 4, `record ${n}`));

const test = base.extend({
  /** The other end: real commands, with keys for `rig` and `ada`, and a log. */
  async far({ folder }, use) {
    const at = (name) => join(folder, name);
    const env = { ...process.env, LOGDECK_HOME: at('far') };
    const keygen = async (name) => {
      const args = [CLI, 'keygen', name, '--dir', folder];
      return (await promisify(execFile)(process.execPath, args, { env })).stdout.trim();
    };
    const [rig, ada] = await Promise.all([keygen('rig'), keygen('ada')]);
    writeFileSync(at('drive.binlog'), logBytes(RECORDS));
    writeFileSync(at('password'), 'open sesame\n');
    mkdirSync(at('users'));

    const children = [];
    const start = (...args) => {
      const child = spawn(process.execPath, [CLI, ...args], { env });
      children.push(child);
      return Object.assign(child, { exited: once(child, 'exit').then(([code]) => code) });
    };
    const share = async (key, listen, ...more) => {
      const serving = ['--key', at(key), '--users', at('users'), '--listen', listen];
      const child = start('share', at('drive.binlog'), ...serving, '--info', 'Rig 7', ...more);
      const [line] = await once(child.stdout, 'data');
      return Object.assign(child, { address: /@(\S+)/.exec(line)[1] });
    };
    await use({ at, start, share, fingerprints: { rig, ada } });
    for (const child of children) child.kill('SIGKILL');
  },
});

const dialog = (page, name) => page.getByRole('dialog', { name });
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .include('.dialog')
    .analyze();
  expect(violations).toEqual([]);
}

async function connectTo({ page, command }, address) {
  await command('Connect to a share');
  const connect = dialog(page, 'Connect to a share');
  await connect.getByLabel('Server', { exact: true }).fill(address);
  await connect.getByLabel('User name').fill('desk');
  return connect;
}

/** Presses Start in the Share dialog, and gives the arguments with which ada records the share. */
async function startSharing(page, far) {
  const setup = dialog(page, /^Share this/);
  await setup.getByLabel('Listen on').fill('127.0.0.1:0');
  await press(setup, 'Start sharing');
  const running = dialog(page, /^Sharing /);
  await running.waitFor();
  const [address, key] = await running.getByRole('definition').allTextContents();
  const device = `logdeck://ada@${address}`;
  const copy = far.at('copy.binlog');
  const args = ['record', device, '--key', far.at('ada.key'), '--trust', key, '-o', copy];
  return { running, args, copied: () => (existsSync(copy) ? parseLog(readFileSync(copy)) : []) };
}

test('trusts a server, pairs, and watches it live', async ({ launch, far }) => {
  const pairing = ['--follow', '--password-file', far.at('password')];
  const server = await far.share('rig.key', '127.0.0.1:0', ...pairing);
  const app = await launch();
  const { page } = app;
  const connect = await connectTo(app, server.address);
  await connect.getByLabel('Ids').fill('1, 2');
  await press(connect, 'Connect');

  const trust = dialog(page, 'Trust this server?');
  await expect(trust).toContainText(far.fingerprints.rig);
  await expect(trust).toContainText('Rig 7');
  await press(trust, 'Trust');
  const password = dialog(page, 'Pair with this server').getByLabel('Pairing password');
  await password.fill('open barley');
  await password.press('Enter');
  await expect(connect.getByRole('alert')).toContainText('FAILED VERIFICATION');
  await expect(connect.locator('[aria-current=step]')).toHaveText('Password');
  await expect(connect.getByRole('list', { name: 'Known servers' })).toContainText('Rig 7');
  await expectAccessible(page);

  await press(connect, 'Connect');
  await password.fill('open sesame');
  await password.press('Enter');
  await expect(statusBar(page)).toContainText('20 records');
  appendFileSync(far.at('drive.binlog'), recordBytes(record(2, 9, 'news')));
  await expect(statusBar(page)).toContainText('21 records');
  expect(existsSync(far.at('users/desk.pub'))).toBe(true);
});

test('refuses a changed key until the old one is forgotten', async ({ launch, far }) => {
  const first = await far.share('rig.key', '127.0.0.1:0');
  const app = await launch();
  const { page } = app;
  const connect = await connectTo(app, first.address);
  await press(connect, 'Connect');
  await press(dialog(page, 'Trust this server?'), 'Trust');
  await expect(connect.getByRole('alert')).toContainText('does not know desk');

  first.kill();
  await first.exited;
  await far.share('ada.key', first.address);
  await press(connect, 'Connect');
  await expect(connect.getByRole('alert')).toContainText('HAS CHANGED');

  await press(connect, `Forget ${first.address}`);
  await press(dialog(page, /^Forget/), 'Forget');
  await press(connect, 'Connect');
  await expect(dialog(page, 'Trust this server?')).toContainText(far.fingerprints.ada);
  await press(dialog(page, 'Trust this server?'), 'Never trust');
  await expect(connect.getByRole('alert')).toContainText('chosen not to trust');
  await expect(connect.getByRole('img', { name: 'refused' })).toBeVisible();
});

test('shares the open log with an added user, until it is closed', async ({ launch, far }) => {
  const { page, command, choose } = await launch(far.at('drive.binlog'));
  await expect(statusBar(page)).toContainText('indexed');
  await command('Share this log');
  await choose([far.at('ada.pub')], () => press(page, 'Add a user…'));
  await press(dialog(page, 'Add a user'), 'Add');
  await expect(page.getByRole('list', { name: 'Users' })).toContainText(far.fingerprints.ada);
  await expectAccessible(page);

  const { running, args, copied } = await startSharing(page, far);
  expect(await far.start(...args).exited).toBe(0);
  expect(copied()).toEqual(RECORDS);
  await expect(running).toContainText('PASSED VERIFICATION as "ada"');
  await press(running, 'Keep sharing');
  await expect(statusBar(page)).toContainText('Sharing');
  await command('Close the log');
  await expect(statusBar(page)).not.toContainText('Sharing');
  expect(await far.start(...args, '--force', '--no-reconnect').exited).toBe(1);
});

test('shares a recording live, and cuts off a removed user', async ({ launch, far }) => {
  const pairing = ['--password-file', far.at('password')];
  const server = await far.share('rig.key', '127.0.0.1:0', '--follow', ...pairing);
  const app = await launch();
  const { page, command } = app;
  await press(await connectTo(app, server.address), 'Connect');
  await press(dialog(page, 'Trust this server?'), 'Trust');
  await page.getByLabel('Pairing password').fill('open sesame');
  await press(page, 'Pair');
  await expect(statusBar(page)).toContainText('30 records');

  await command('Share this log');
  await page.getByLabel('Pairing password').fill('open sesame');
  const { running, args, copied } = await startSharing(page, far);
  const removed = far.start(...args, ...pairing);
  await expect(running.getByRole('list', { name: 'Connected' })).toContainText('ada');
  await expectAccessible(page);
  await press(running, 'Remove ada');
  await press(dialog(page, 'Remove ada?'), 'Remove');
  expect(await removed.exited).toBe(1);

  const client = far.start(...args, ...pairing, '--force');
  await expect(running.getByRole('list', { name: 'Connected' })).toContainText('ada');
  const news = record(2, 9, 'news');
  appendFileSync(far.at('drive.binlog'), recordBytes(news));
  // The window's recording ends with the server that it reads, and the window's share with that.
  server.kill();
  expect(await client.exited).toBe(0);
  expect(copied()).toEqual([...RECORDS, news]);
});
