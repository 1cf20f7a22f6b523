import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { logBytes, memorySource, record } from '../../testing/binlog';
import { dice, HARMS, noise } from '../../testing/damage';
import { Block, BLOCK_RECORDS, CHUNK_RECORDS, emptyIndex } from '../part-index';
import { scanPart } from '../scan-part';

const kernel = vi.hoisted(() => ({ isOn: true, records: 0 }));
vi.mock('./load-kernel', async (original) => {
  const real = (await original()).loadKernel();
  const finish = () => {
    kernel.records += real.records.value;
    real.finish();
  };
  return { loadKernel: () => (kernel.isOn ? { ...real, finish } : null) };
});

const PLAIN = { version: 0x31, dataStart: 7 };
const scan = (bytes, size = bytes.length, base = emptyIndex(PLAIN)) =>
  scanPart(memorySource(bytes.subarray(0, size)), size, base);

/** An index without the room that its arrays have to spare. */
const trimmed = ({ blocks, codes, ...index }) => ({
  ...index,
  ids: index.ids.join(),
  blocks: blocks.subarray(0, Math.ceil(index.records / BLOCK_RECORDS) * Block.stride).join(),
  codes: codes.map((chunk, k) => chunk.subarray(0, index.records - k * CHUNK_RECORDS).join()),
});

/** Checks that skimming changes nothing, and gives how many records were skimmed. */
function compare(makeIndex) {
  Object.assign(kernel, { isOn: false, records: 0 });
  const plain = trimmed(makeIndex());
  kernel.isOn = true;
  expect(trimmed(makeIndex())).toEqual(plain);
  return kernel.records;
}

const IDS = [
  () => 7,
  (roll) => roll(16) - 3,
  (roll, n) => roll(1 + (n >> 4)),
  (roll) => Math.imul(roll(3000), 0x01000193),
  (roll, n) => (n % 5 ? n : roll(4)),
];
const STEPS = [
  () => 0,
  (roll) => roll(2e7),
  (roll) => roll(2e7) - 5e6,
  (roll) => (roll(2000) ? roll(1e6) : -1e12),
];
const SIZES = [() => 4, (roll) => roll(3), (roll) => (roll(3000) ? roll(100) : roll(700_000))];

function anyLog(roll) {
  const [idOf, stepOf, sizeOf] = [IDS, STEPS, SIZES].map((kinds) => kinds[roll(kinds.length)]);
  const filler = noise(roll, 1000);
  let time = [1n, -3_000_000_000n, 1_790_000_000_000_000_000n][roll(3)];
  return logBytes(
    Array.from({ length: 4000 + roll(8000) }, (_, n) => {
      const data = Buffer.alloc(sizeOf(roll), filler.subarray(roll(900)));
      return record(idOf(roll, n), (time += BigInt(stepOf(roll))), data);
    }),
  );
}

function checkSeeds(makeScan) {
  let skimmed = 0;
  const property = fc.property(fc.integer(), (seed) => {
    skimmed += compare(makeScan(dice(seed)));
  });
  fc.assert(property, { numRuns: 30, endOnFailure: true });
  expect(skimmed).toBeGreaterThan(30 * 1000);
}

it('gives the index that the plain scan gives', () =>
  checkSeeds((roll) => {
    const bytes = anyLog(roll);
    return () => scan(bytes);
  }));

it('leaves recovery the same records to judge damage by', () =>
  checkSeeds((roll) => {
    let bytes = anyLog(roll);
    for (let count = 1 + roll(2); count > 0; count--) {
      const at = 7 + roll(bytes.length - 7);
      const [taken, put] = Object.values(HARMS)[roll(5)](roll, 1 + roll(300));
      bytes = Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + taken)]);
    }
    return () => scan(bytes);
  }));

it('extends the index of a file that was cut anywhere', () =>
  checkSeeds((roll) => {
    const bytes = anyLog(roll);
    const cut = 7 + roll(bytes.length >> 1);
    return () => scan(bytes, bytes.length, scan(bytes, cut));
  }));

it('goes on across runs and chunks, and as codes widen', () => {
  const count = CHUNK_RECORDS + 100_000;
  const headers = new Int32Array(4 * count);
  for (let n = 0; n < count; n++) headers.set([1 + (n % (1 + (n >> 12))), 0, n, 0], 4 * n);
  const bytes = Buffer.concat([logBytes([]), new Uint8Array(headers.buffer)]);
  expect(compare(() => scan(bytes))).toBeGreaterThan(0.99 * count);
});

it.each([16, 400, 600, 3000, 20_000])('reads few bytes twice where payloads have %i', (size) => {
  const data = Buffer.alloc(size, 1);
  const bytes = logBytes(Array.from({ length: 4e6 / (size + 16) }, (_, n) => record(1, n, data)));
  let read = 0;
  const source = {
    read(into, position) {
      const length = memorySource(bytes).read(into, position);
      read += length;
      return length;
    },
  };
  scanPart(source, bytes.length, emptyIndex(PLAIN));
  expect(read / bytes.length).toBeLessThan(1.25);
});
