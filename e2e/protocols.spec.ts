import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mavlinkFrame, tlogBytes, ubxFrame } from '../src/shared/testing/frames';
import { expect, test } from './fixtures';

const range = (length) => Array.from({ length }, (_, k) => k);
const records = (page) => page.getByRole('grid', { name: 'Records' });

/** Two steps: a click on the start screen, and the file's name. */
async function open({ page, choose }, file) {
  await choose([file], () => page.getByRole('button', { name: /^Open a log/ }).click());
}

function battery(system, millivolts) {
  const payload = Buffer.alloc(31);
  payload.writeUInt16LE(millivolts, 14);
  return mavlinkFrame({ id: 1, crcExtra: 124, system }, payload);
}

const warning = (text) => mavlinkFrame({ id: 253, crcExtra: 83 }, [4, ...Buffer.from(text)]);

test("a .tlog's battery voltage is plotted, and its warnings read, in five steps", async ({
  launch,
  folder,
}) => {
  const file = join(folder, 'flight.tlog');
  const volts = range(30).map((k) => battery(1, 12_600 - 10 * k));
  writeFileSync(file, tlogBytes([...volts, warning('Battery low'), warning('EKF variance')]));
  const app = await launch();
  const { page } = app;

  await open(app, file);
  await expect(records(page)).toContainText('SYS_STATUS');
  await page.keyboard.press('p');
  await page.getByLabel('Find a field or an id').fill('battery voltage');
  await page.keyboard.press('Enter');
  const reading = page.getByRole('status', { name: 'SYS_STATUS.voltage_battery', exact: true });
  await expect(reading).toHaveText('12600 mV');

  await page.getByRole('checkbox', { name: 'Show id STATUSTEXT' }).hover();
  await page.getByRole('button', { name: 'Solo id STATUSTEXT' }).click();
  await expect(records(page)).toContainText('severity=WARNING text="Battery low"');
  await expect(records(page)).toContainText('text="EKF variance"');
});

test('each sender has its own offer, latest values and plot', async ({ launch, folder }) => {
  const file = join(folder, 'two.tlog');
  writeFileSync(
    file,
    tlogBytes(range(30).map((k) => battery(1 + (k % 2), k % 2 ? 24_000 : 12_000))),
  );
  const app = await launch();
  const { page } = app;
  await open(app, file);
  const reading = (sysid) =>
    page.getByRole('status', { name: `SYS_STATUS.voltage_battery (sysid ${sysid})` });

  await records(page).getByRole('row').filter({ hasText: 'SYS_STATUS' }).nth(1).click();
  await expect(page.getByRole('listitem', { name: 'SYS_STATUS (sysid 1)' })).toContainText(
    '100 ms ago',
  );
  await page.getByRole('button', { name: 'Plot SYS_STATUS.voltage_battery' }).click();
  await expect(reading(2)).toHaveText('24000 mV');
  await expect(reading(1)).toBeHidden();

  await page.keyboard.press('p');
  await page
    .getByRole('group', { name: 'SYS_STATUS (sysid 1)' })
    .getByRole('button', { name: 'Plot SYS_STATUS.voltage_battery' })
    .click();
  await page.keyboard.press('Escape');
  await expect(reading(1)).toHaveText('12000 mV');
});

/** A second of a receiver at 60° north, which goes 10 m east and 2 m north in each. */
function epoch(second) {
  const fix = Buffer.alloc(92);
  fix.writeUInt32LE(1000 * second, 0);
  fix.writeUInt16LE(2024, 4);
  fix.set([6, 10, 12, 0, second, 0x07], 6);
  fix.set([3, 1], 20);
  fix.writeInt32LE(Math.round(1e7 * (10 + (10 * second) / 55_800)), 24);
  fix.writeInt32LE(Math.round(1e7 * (60 + (2 * second) / 111_412)), 28);
  const satellite = (svId, isUsed) => [0, svId, 40, 50, 90, 0, 0, 0, isUsed ? 0x0f : 1, 0, 0, 0];
  const sky = [
    ...fix.subarray(0, 4),
    1,
    3,
    0,
    0,
    ...satellite(5, true),
    ...satellite(9, false),
    ...satellite(12, true),
  ];
  return [ubxFrame(0x107, fix), ubxFrame(0x135, sky)];
}

test('a raw .ubx shows its track with a scale, and its satellites in use, in six steps', async ({
  launch,
  folder,
}) => {
  const file = join(folder, 'drive.ubx');
  writeFileSync(file, Buffer.concat(range(21).flatMap(epoch)));
  const app = await launch();
  const { page } = app;

  await open(app, file);
  await page.getByRole('button', { name: 'Plot the track of id NAV_PVT' }).click();
  const scale = page.getByRole('img', { name: /^Scale: \d+ m$/ });
  const here = page.getByRole('img', { name: 'At the playhead' });
  await expect(here).toBeVisible();

  await records(page).getByRole('row').filter({ hasText: 'NAV_SAT' }).first().click();
  await page.getByLabel('Rows of svs').selectOption({ label: 'With svUsed (2)' });
  const rows = page.getByRole('table', { name: 'svs' }).getByRole('row');
  await expect(rows).toHaveText([/^gnssIdsvId/, /^GPS540/, /^GPS1240/]);

  // By the scale, the track's ends are as far apart on both axes as they were on the ground.
  const start = await here.boundingBox();
  await app.command('Last record');
  await expect(async () => {
    const [end, bar] = [await here.boundingBox(), await scale.boundingBox()];
    const metresPerPixel = parseInt(await scale.innerText()) / bar.width;
    expect((end.x - start.x) * metresPerPixel).toBeCloseTo(200, -0.7);
    expect((start.y - end.y) * metresPerPixel).toBeCloseTo(40, -0.3);
  }).toPass({ timeout: 20_000 });
});
