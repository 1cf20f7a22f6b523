import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { logBytes, record } from '../src/shared/testing/binlog';
import { drop } from './drop';
import { currentRow, expect, statusBar, test } from './fixtures';

const IDS = 'enum MsgId { ID_NAV = 1, ID_CMD, ID_MOTOR_LEFT, ID_MOTOR_RIGHT };';
const STRUCTS = `
struct Nav {
  float yaw;    // rad
  float speed;  // m/s
};
struct Cmd { float yaw; float throttle; };
struct Motor { int rpm; };
struct Battery { short millivolts; };`;

function write(folder, name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function writeRun(folder) {
  const floats = (...values) => new Uint8Array(Float32Array.from(values).buffer);
  const records = Array.from({ length: 100 }, (_, k) => [
    record(1, k / 10, floats(k / 8, 2.5)),
    record(2, k / 10, floats(0.25, 0.5)),
    record(3, k / 10, [k, 0, 0, 0]),
    record(4, k / 10, [200 - k, 0, 0, 0]),
    record(9, k / 10, [0xe0, 0x2e]),
  ]);
  return write(folder, 'run.binlog', logBytes(records.flat()));
}

const button = (page, name) => page.getByRole('button', { name, exact: true });
const idsOf = (page, struct) => page.getByLabel(`Id of ${struct}`);
const valuesOf = (page, struct) => page.getByRole('region', { name: `Values of ${struct}` });

test('a log of C structs and its header: one value is plotted in five steps', async ({
  launch,
  folder,
}) => {
  const profile = join(folder, 'run-profile.yaml');
  const { page, choose } = await launch();
  await drop(page, writeRun(folder)); // 1
  await expect(statusBar(page)).toContainText('500 records');
  await drop(page, write(folder, 'rover.h', IDS + STRUCTS)); // 2

  for (const [struct, ids] of Object.entries({ Nav: '1', Cmd: '2', Motor: '3-4', Battery: '9' }))
    await expect(idsOf(page, struct)).toHaveValue(ids);
  const yaw = valuesOf(page, 'Nav').getByRole('row', { name: 'yaw' });
  await expect(yaw.getByRole('cell')).toHaveText(['0', '6.375', '12.375', 'rad']);
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
  expect(existsSync(profile)).toBe(false);

  await choose([profile], () => button(page, 'Import').click()); // 3 and 4
  await expect(currentRow(page)).toContainText('yaw=0 speed=2.5');
  await button(page, 'Plot Nav.yaw').click(); // 5
  await expect(page.getByRole('region', { name: 'Plots' })).toContainText(/Nav\.yaw.*rad/);
  expect(readFileSync(profile, 'utf8')).toMatch(/id: \[ 3, 4 \]\n +name: Motor/);
});

test('a folder is imported again: it asks first, and keeps what the user has added', async ({
  launch,
  folder,
}) => {
  const [rover, profile] = [join(folder, 'rover'), join(folder, 'rig.yaml')];
  mkdirSync(join(rover, 'common'), { recursive: true });
  write(rover, 'common/ids.h', `#pragma once\n${IDS}`);
  write(rover, 'rover.hpp', `#include "common/ids.h"${STRUCTS}`);
  const { page, choose } = await launch();
  await drop(page, rover);
  await expect(page.getByRole('alert')).toContainText('no log is open');
  await drop(page, writeRun(folder), rover);
  await idsOf(page, 'Battery').fill('9, 4');
  await expect(page.getByRole('dialog')).toContainText('Motor has id 4 too');
  await expect(button(page, 'Import')).toBeDisabled();
  await idsOf(page, 'Battery').fill('9');
  await choose([profile], () => button(page, 'Import').click());
  await expect(currentRow(page)).toContainText('speed=2.5');

  const edited = readFileSync(profile, 'utf8').replace(
    'unit: m/s }',
    'unit: km/h, scale: 3.6 } # dash',
  );
  writeFileSync(profile, edited.replace('name: Battery', 'name: Pack'));
  await expect(currentRow(page)).toContainText('speed=9');
  write(
    rover,
    'rover.hpp',
    `#include "common/ids.h"${STRUCTS.replace('float yaw; ', 'int ticks;').replace('struct Cmd', 'struct Order')}`,
  );
  await drop(page, rover);
  await expect(idsOf(page, 'Battery')).toHaveValue('9');
  await idsOf(page, 'Order').fill('2');
  await button(page, 'Import').click();
  const question = page.getByRole('dialog', { name: 'Replace messages' });
  await expect(question.getByRole('listitem')).toHaveText([
    'Nav is updated from the header.',
    'Nav: yaw is dropped: the header has no such member.',
    'Order replaces Cmd for id 2.',
  ]);
  await button(question, 'Cancel').click();
  expect(readFileSync(profile, 'utf8')).toContain('name: Cmd');
  await button(page, 'Import').click();
  await button(question, 'Replace').click();
  await expect(currentRow(page)).toContainText('ticks=0 speed=9');
  expect(readFileSync(profile, 'utf8')).toMatch(/km\/h, scale: 3.6 } # dash\n[^]*Order[^]*Pack/);
});

test('a struct that its id contradicts is left out, and a better target is offered', async ({
  launch,
  folder,
}) => {
  const header =
    'enum Mode { Idle, Drive }; enum { ID_STATE = 9 }; struct State { Mode mode; char gear; };';
  const { page } = await launch(write(folder, 'a.binlog', logBytes([record(9, 0, [1, 3])])));
  await expect(statusBar(page)).toContainText('1 record');
  await drop(page, write(folder, 'state.h', header));
  await expect(valuesOf(page, 'State')).toContainText('id 9 have 2 bytes, and State has 8');
  await expect(idsOf(page, 'State')).toHaveValue('');
  await button(page, 'Use that').click();
  await expect(idsOf(page, 'State')).toHaveValue('9');
  await expect(valuesOf(page, 'State')).toContainText('Drive');

  await button(page, 'Cancel').click();
  await drop(page, write(folder, 'a.yaml', 'messages: [{ id: 9, name: Dropped }]'));
  await expect(currentRow(page)).toContainText('Dropped');
});
