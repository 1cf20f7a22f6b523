import { appendFileSync, rmSync, truncateSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { MAX_CLIENTS } from '../../../shared/auth/limits';
import { encodeJson } from '../../../shared/auth/json-packet';
import { logBytes, record, recordBytes } from '../../../shared/testing/binlog';
import { partsAfter } from '../../engine/logs/find-parts';
import { LogWriter } from '../../engine/logs/log-writer';
import { tempFile, tempFolder } from '../../testing/files';
import { readPrivateKey } from './key-files';
import { signIn } from './sign-in';
import { Subscription } from './subscription';
import { clientOf, flakyCable, HOST, numbered, startShare } from './testing/share';

const growth = { newParts: (known) => partsAfter(known.at(-1)) };
const same = (got, wanted) => expect(logBytes(got).equals(logBytes(wanted))).toBe(true);

async function signedIn({ port, keys }) {
  const session = await signIn({
    address: { user: 'ada', host: HOST, port },
    privateKey: readPrivateKey(keys.ada.privateFile),
    pinned: keys.rig.fingerprint,
  });
  onTestFinished(session.close);
  return session;
}

describe('a shared log', () => {
  it('arrives with its ids, times and payloads as they are', async () => {
    const records = [
      record(7, 1_700_000_000_999_999_999n, 'epoch'),
      record(-5, 1n, 'backwards'),
      record(0, 2n, 'zero'),
      record(3, 2n),
      record(2 ** 31 - 1, 3n, Buffer.alloc(1_000_000, 0xab)),
      record(1, 4n, 'after a large one'),
    ];
    const client = clientOf(await startShare({ records }));
    expect(await client.open()).toBeUndefined();
    same(client.records, records);
  });

  it('has its parts on one timeline', async () => {
    const file = tempFolder();
    tempFile('a_1.binlog', logBytes([record(1, 1.75, 'a')]), file);
    tempFile('a_2.binlog', logBytes([record(1, 0.5, 'b')]), file);
    const client = clientOf(await startShare({ file }));
    await client.open();
    expect(client.records).toEqual([record(1, 1.75, 'a'), record(1, 2.25, 'b')]);
  });

  it('gives each of several clients its own ids', async () => {
    const share = await startShare({ records: numbered(30_000) });
    const wishes = { '': [1, 2, 3], '?id=2': [2], '?id=1,3-9': [1, 3], '?id=99': [] };
    const checks = Object.entries(wishes).map(async ([query, ids]) => {
      const client = clientOf(share, { query });
      expect(await client.open()).toBeUndefined();
      same(
        client.records,
        share.records.filter(({ id }) => ids.includes(id)),
      );
    });
    await Promise.all(checks);
  });

  it.each([
    ['cut', '', false],
    ['cut, under a filter', '?id=1-2', false],
    ['garbled', '', true],
  ])('is resumed whole whenever the link is %s', async (_, query, garble) => {
    const share = await startShare({ records: numbered(20_000, 100) });
    const cable = await flakyCable(share.port, 400_001, garble);
    const client = clientOf(share, { port: cable.port, query });
    for (let error; (error = await client.open());) expect(error.code).toBe('link');
    expect(cable.cuts).toBeGreaterThan(2);
    same(
      client.records,
      share.records.filter(({ id }) => !query || id <= 2),
    );
  });

  it.each([
    ['is resumed from a server restarted on the same log', false],
    ['is not resumed from a server restarted on another log', true],
  ])('%s', async (_, isOther) => {
    const first = await startShare({ records: numbered(6000, 100) });
    const client = clientOf(first, { port: (await flakyCable(first.port, 500_000)).port });
    expect((await client.open()).code).toBe('link');
    const received = client.records.length;
    await first.server.close();
    const log = isOther ? { records: numbered(7000, 100) } : { file: first.file };
    await startShare({ keys: first.keys, port: first.port, ...log });
    expect((await client.open())?.code).toBe(isOther ? 'refused' : undefined);
    same(client.records, first.records.slice(0, isOther ? received : undefined));
  });

  it('fails, naming no file, when it is shortened under the server', async () => {
    const share = await startShare();
    truncateSync(share.file, 30);
    const { message } = await clientOf(share).open();
    expect(message).toBe('The server can no longer read the shared log.');
    await expect.poll(share.said).toContain(share.file);
  });
});

describe('a live share', () => {
  it('follows the recording across parts, and ends with it', async () => {
    const dir = tempFolder();
    const writer = new LogWriter({ dir, split: { count: 7 } });
    const records = numbered(60);
    const write = (some) => {
      for (const { id, time, data } of some) writer.write(data, id, time);
      writer.flush();
    };
    write([]);
    const share = await startShare({ file: dir, growth });
    const early = clientOf(share);
    const ends = [early.open()];
    write(records.slice(0, 20));
    await expect.poll(() => early.records.length).toBe(20);
    const [late, fromNow] = [clientOf(share), clientOf(share, { query: '?from=now' })];
    ends.push(late.open(), fromNow.open());
    await expect.poll(() => share.server.connected.length).toBe(3);
    write(records.slice(20));
    writer.close();
    await share.server.close();
    expect(await Promise.all(ends)).toEqual([undefined, undefined, undefined]);
    expect([early.records, late.records]).toEqual([records, records]);
    expect(fromNow.records).toEqual(records.slice(20));
  });

  it('holds back a record that is half written', async () => {
    const share = await startShare({ records: [], growth });
    const client = clientOf(share);
    const end = client.open();
    const records = numbered(2, 50);
    const bytes = Buffer.concat(records.map(recordBytes));
    appendFileSync(share.file, bytes.subarray(0, -10));
    await expect.poll(() => client.records.length).toBe(1);
    appendFileSync(share.file, bytes.subarray(-10));
    share.feed.finish();
    await end;
    expect(client.records).toEqual(records);
  });

  it('serves others while one client reads nothing, and that one later, whole', async () => {
    const share = await startShare({ records: [], growth });
    const { channel } = await signedIn(share);
    await channel.write(encodeJson({ type: 'subscribe' }));
    const records = numbered(400, 100_000);
    appendFileSync(share.file, Buffer.concat(records.map(recordBytes)));
    share.feed.finish();
    const quick = clientOf(share);
    await quick.open();
    same(quick.records, records);
    expect(share.server.connected[0].behind).toBeGreaterThan(0);

    await channel.read(1000);
    const batches = [];
    for (let packet; (packet = await channel.read(1e6))[0] === 1;) batches.push(packet.subarray(9));
    expect(Buffer.concat(batches).equals(logBytes(records).subarray(7))).toBe(true);
  });

  it('fails when its recording is deleted', async () => {
    const share = await startShare({ growth });
    const client = clientOf(share);
    const end = client.open();
    await expect.poll(() => client.records.length).toBe(5);
    rmSync(dirname(share.file), { recursive: true });
    expect((await end).message).toMatch('failed or is gone');
  });

  it('gives what was recorded before it tells of a failed capture', async () => {
    const share = await startShare({ growth });
    share.feed.finish(new Error('The disk is full.'));
    const client = clientOf(share);
    expect((await client.open()).message).toMatch('failed or is gone');
    expect(client.records).toEqual(share.records);
  });

  it('is given up by a client that hears nothing', async () => {
    const { channel } = await signedIn(await startShare({ growth }));
    const received = new Subscription({}, 20).receive(channel, () => {});
    await expect(received).rejects.toThrow('fallen silent');
  });

  it('drops a client that says anything after its subscription', async () => {
    const share = await startShare({ growth });
    const { channel } = await signedIn(share);
    await channel.write(encodeJson({ type: 'subscribe' }));
    await channel.write(recordBytes(record(1, 9, 'forged')));
    await expect.poll(share.said).toContain('Clients may only read');
    expect(share.server.connected).toEqual([]);
  });

  it('turns away clients past its limit', async () => {
    const share = await startShare({ growth });
    for (let k = 0; k < MAX_CLIENTS; k++) {
      await (await signedIn(share)).channel.write(encodeJson({ type: 'subscribe' }));
    }
    await expect.poll(() => share.server.connected.length).toBe(MAX_CLIENTS);
    expect((await clientOf(share).open()).message).toContain('64 clients');
  });

  it('ends the connection of a user who is removed, and does not pair them again', async () => {
    const share = await startShare({ growth, password: 'open sesame' });
    const client = clientOf(share, { passwordFile: tempFile('password', 'open sesame') });
    const end = client.open();
    await expect.poll(() => share.server.connected).toMatchObject([{ user: 'ada' }]);
    rmSync(join(share.keys.users, 'ada.pub'));
    expect((await end).code).toBe('link');
    expect((await client.open()).message).toMatch(/^FAILED VERIFICATION.*no longer knows ada/);
    expect(share.server.connected).toEqual([]);
  });
});
