import { join } from 'node:path';
import { expect, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli } from '../../testing/cli';
import { textsOf } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';

test('records one section, without the log that its channel writes', async () => {
  const dir = tempFolder();
  tempFile('rec_1.binlog', logBytes([record(1, 0, 'old')]), dir);
  const text = `dir = ${dir}
    [bench]
    device.in = file://${tempFile('in', 'new')}
    device.bus = can://can0
    device.log = binlog://\${dir}:rec_:1
    channel.0.from = in
    channel.0.to = log
    [field]
    device.in = file://${tempFile('other', 'other')}`;
  const out = join(tempFolder(), 'out.binlog');
  const config = ['--config', tempFile('rig.conf', text)];
  const { code, stderr } = await cli('record', ...config, '--section', 'bench', '-o', out);
  expect([code, textsOf(out)]).toEqual([0, ['new']]);
  expect(stderr).toContain('rig.conf:4: bench.device.bus is left out');
  expect((await cli('record', '-', '--section', 'bench', '--dir', dir)).code).toBe(2);
});
