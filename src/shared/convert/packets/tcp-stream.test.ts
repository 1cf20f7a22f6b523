import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endpointName, endpointTest } from './endpoint';
import { TcpStream } from './tcp-stream';

function stream() {
  const got = { bytes: [], missing: 0 };
  const tcp = new TcpStream({
    bytes: (data) => got.bytes.push(...data),
    gap: (missing) => (got.missing += missing),
  });
  return { tcp, got };
}

test('gives each byte once and in order, or counts it, whatever is repeated, reordered or lost', () => {
  const sent = Uint8Array.from({ length: 60 }, (_, k) => k);
  const segments = fc.array(fc.tuple(fc.nat(59), fc.integer({ min: 1, max: 20 })), {
    maxLength: 30,
  });
  fc.assert(
    fc.property(fc.constantFrom(0, 2 ** 31 - 30, -30), segments, (first, pieces) => {
      const { tcp, got } = stream();
      tcp.open(first);
      for (const [at, length] of pieces)
        tcp.add((first + 1 + at) | 0, sent.subarray(at, at + length), 0n);
      tcp.add((first + 61) | 0, new Uint8Array(), 0n);
      tcp.settle();
      const captured = [...sent].filter((k) =>
        pieces.some(([at, length]) => k >= at && k < at + length),
      );
      expect(got).toEqual({ bytes: captured, missing: 60 - captured.length });
    }),
  );
});

test('does not wait for what the other side has already acknowledged', () => {
  const { tcp, got } = stream();
  tcp.add(10, Uint8Array.of(1), 0n);
  tcp.add(13, Uint8Array.of(4), 0n);
  tcp.acknowledge(11);
  expect(got.bytes).toEqual([1]);
  tcp.acknowledge(14);
  expect(got).toEqual({ bytes: [1, 4], missing: 2 });
});

test('senders are named as Wireshark names them', () => {
  const name = endpointName(Uint8Array.of(0x20, 1, 0x0d, 0xb8, ...Array(11).fill(0), 1), 502);
  expect(name).toBe('[2001:db8::1]:502');
  expect(['2001:DB8::1', ':502', name, '::1'].map((text) => endpointTest(text)(name))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
