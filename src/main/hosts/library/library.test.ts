import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { HAS_SOCAT, plugIn, tcpServer, textsOf } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';
import * as logdeck from '.';

const { DeviceLink, Extractor, Handshake, LogReader, LogWriter, Player, Recording } = logdeck;
const usage = (words) =>
  expect.objectContaining({ code: 'usage', message: expect.stringContaining(words) });

/** Ten records, 1 ms apart, of the ids 1 and 2 in turn. Each payload is its number. */
function tenRecords() {
  const records = Array.from({ length: 10 }, (_, n) => record(1 + (n % 2), n / 1000, [n]));
  const log = new LogReader(tempFile('ten.binlog', logBytes(records)));
  onTestFinished(() => log.close());
  return log;
}

test('the names that scripts rely on stay', () => {
  expect(Object.keys(logdeck).sort().join(' ')).toBe(
    'ChunkReader ChunkWriter DeviceLink Extractor Handshake LogReader LogWriter LogdeckError PIP ' +
      'Player Profile Recording checkLog cutLog exportRecords formatDevice formatTime guessProfile importFiles ' +
      'joinLogs listPorts parseDevice parseTime ' +
      'readConfiguration readPublicKey writeKeyPair',
  );
});

test('a check and a reader tell of a record in doubt', () => {
  const records = Array.from({ length: 30 }, (_, n) => record(1, n + 0.5, 'four'));
  const odd = records.toSpliced(20, 0, record(7, 3_000_000_012n, 'abcd'));
  const file = tempFile('odd.binlog', logBytes(odd));
  const log = new LogReader(file);
  onTestFinished(() => log.close());
  expect(log.doubts).toMatchObject([{ file, offset: 407, record: 20 }]);
  expect(logdeck.checkLog(file)).toMatchObject({ verdict: 'in doubt', doubts: log.doubts });
  expect(logdeck.checkLog(tempFile('a.binlog', logBytes(records))).verdict).toBe('sound');
});

describe('writer and reader', () => {
  test('give parts back as one timeline, in payloads that can be kept', () => {
    const dir = tempFolder();
    const writer = new LogWriter({ dir, split: { count: 2 }, userHeader: Uint8Array.of(9) });
    const records = [1, 2, 3, 4, 5].map((k) => record(k, k, [k]));
    for (const { id, data, time } of records) writer.write(id, data, time);
    writer.close();
    const log = new LogReader(dir);
    expect([...log]).toEqual(records.map((one, n) => ({ n, ...one })));
    expect([log.files, log.userHeader]).toEqual([writer.files, Uint8Array.of(9)]);
    log.close();
  });

  test('replace no file without force, and take no text for bytes', () => {
    const file = tempFile('a.binlog', 'precious');
    expect(() => new LogWriter({ file })).toThrow(logdeck.LogdeckError);
    const writer = new LogWriter({ file, force: true });
    expect(() => writer.write(1, 'text')).toThrow(usage('Uint8Array'));
    expect(() => writer.write(1, Float32Array.of(1))).toThrow(usage('Uint8Array'));
    expect(() => writer.write(1, Uint8Array.of(1), 1.5)).toThrow(usage('bigint'));
    writer.close();
  });

  test('refuse seconds given where nanoseconds are meant', () => {
    const log = tenRecords();
    expect(() => log.seekTime(1)).toThrow(usage('bigint'));
    expect(() => [...log.select({ to: 1 })]).toThrow(usage('bigint'));
    expect(() => new Player(log, () => {}, { delay: 5 })).toThrow(usage('bigint'));
    const sources = [{ device: 'demo://' }];
    expect(() => new Recording({ sources, dir: tempFolder(), duration: 5 })).toThrow(
      usage('bigint'),
    );
  });
});

describe('a player', () => {
  test('takes a new delay while it plays', async () => {
    const played = [];
    const player = new Player(tenRecords(), ({ n }) => played.push(n), {
      delay: 3600_000_000_000n,
    });
    const playing = player.play();
    await expect.poll(() => played).toEqual([0]);
    expect(() => player.setDelay(-1n)).toThrow('negative');
    player.setDelay(1_000_000n);
    await playing;
    expect(played).toHaveLength(10);
  });

  test('plays a selection, and again from its start', async () => {
    const played = [];
    const options = { ids: [2], from: 2_000_000n };
    const player = new Player(tenRecords(), ({ n }) => played.push(n), options);
    await player.play();
    await player.play();
    expect(played).toEqual([3, 5, 7, 9, 3, 5, 7, 9]);
  });

  test('waits for each promise, the last one too', async () => {
    const steps = [];
    const take = async ({ n }) => {
      steps.push(n);
      await new Promise(setImmediate);
      steps.push('taken');
    };
    await new Player(tenRecords(), take, { where: 'n >= 8', speed: Infinity }).play();
    expect(steps).toEqual([8, 'taken', 9, 'taken']);
  });

  test.each([
    ['throws', (fail) => fail()],
    ['rejects', async (fail) => fail()],
  ])('stops where its callback %s, and can go on', async (_, call) => {
    const played = [];
    const fault = new RangeError('mine');
    const take = ({ n }) =>
      call(() => {
        played.push(n);
        if (n === 1) throw fault;
      });
    const player = new Player(tenRecords(), take, { speed: Infinity });
    await expect(player.play()).rejects.toBe(fault);
    expect(played).toEqual([0, 1]);
    await player.play();
    expect(played).toHaveLength(10);
  });

  test('can be paused by a timer while it loops at full speed', async () => {
    let count = 0;
    const player = new Player(tenRecords(), async () => count++, { speed: Infinity, loop: true });
    const playing = player.play();
    await expect.poll(() => count).toBeGreaterThan(20);
    player.pause();
    await playing;
  });

  test('ends at once with nothing to play', async () => {
    await expect(
      new Player(tenRecords(), expect.fail, { ids: [] }).play(),
    ).resolves.toBeUndefined();
  });
});

describe('an extractor', () => {
  test('names the mistake in a framing', () => {
    expect(() => new Extractor({ mode: 'size' })).toThrow(usage('framing.packetSize'));
  });

  test('gives a timed frame to an empty push', () => {
    const extractor = new Extractor({ mode: 'idle', timeout: 1 });
    expect(extractor.push(Uint8Array.of(1), 0n)).toEqual([]);
    expect(extractor.push(Uint8Array.of(), 2_000_000n)).toEqual([record(0, 0, [1])]);
  });
});

describe('a device link', () => {
  test.skipIf(!HAS_SOCAT)('talks to a serial port, until it is unplugged', async () => {
    const path = join(tempFolder(), 'tty');
    const port = await plugIn(path);
    const [reads, ends] = [[], []];
    const onData = (data) => reads.push(data);
    const link = await DeviceLink.open(path, { onData, onEnd: (error) => ends.push(error.code) });
    await link.send(Buffer.from('ping'));
    port.write('pong');
    await expect.poll(() => `${port.received()} ${Buffer.concat(reads)}`).toBe('ping pong');
    await port.unplug();
    await expect.poll(() => ends).toEqual(['link']);
    await expect(link.send(Buffer.from('x'))).rejects.toMatchObject({ code: 'link' });
    await link.close();
  });

  test('delivers what was sent before it closes, and nothing after', async () => {
    let arrive;
    const size = new Promise((resolve) => (arrive = resolve));
    const { device } = await tcpServer(async (socket) => {
      await once(socket.resume(), 'end');
      arrive(socket.bytesRead);
    });
    const link = await DeviceLink.open(device);
    const sent = [1, 2, 3].map(() => link.send(Buffer.alloc(4_000_000)));
    await Promise.all([...sent, link.close()]);
    expect(await size).toBe(12_000_000);
    await expect(link.send(Buffer.from('x'))).rejects.toMatchObject({ code: 'closed' });
  });
});

test('a recording runs until it is stopped', async () => {
  const { device } = await tcpServer((socket) => socket.write('a\nb\n'));
  const file = join(tempFolder(), 'a.binlog');
  const { framing } = logdeck.Profile.load('lines');
  const recording = new Recording({ sources: [{ device, framing }], file });
  await expect.poll(() => textsOf(file)).toEqual(['a\n', 'b\n']);
  expect(await recording.stop()).toMatchObject({ records: 2, files: [file] });
});

test('a handshake wants a real exporter value, and has no secret before its end', async () => {
  const { privateFile: keyFile } = await logdeck.writeKeyPair(tempFolder(), 'rig');
  const side = (size) => new Handshake({ role: 'server', keyFile, exporter: Buffer.alloc(size) });
  expect(() => side(0)).toThrow(usage('32'));
  const server = side(32);
  server.step({ type: 'start' });
  expect(server.secret).toBeUndefined();
  expect(server.step({ type: 'packet', packet: Buffer.from('?') }).event.type).toBe('disconnected');
});
