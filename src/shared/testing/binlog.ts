// Builds and parses log bytes without the production writer or reader.

/** A record from a time in seconds (a number) or nanoseconds (a bigint), and text or bytes. */
export const record = (id, time, data = []) => ({
  id,
  time: typeof time === 'bigint' ? time : BigInt(Math.round(time * 1e9)),
  data: Uint8Array.from(Buffer.from(data)),
});

export function recordBytes({ id, time, data }) {
  const nanos = ((time % 1_000_000_000n) + 1_000_000_000n) % 1_000_000_000n;
  const head = Buffer.alloc(16);
  head.writeInt32LE(id, 0);
  head.writeInt32LE(data.length, 4);
  head.writeInt32LE(Number((time - nanos) / 1_000_000_000n), 8);
  head.writeInt32LE(Number(nanos), 12);
  return Buffer.concat([head, data]);
}

export function logBytes(records, userHeader?) {
  if (!userHeader) return Buffer.concat([Buffer.from('BINLOG1'), ...records.map(recordBytes)]);
  const length = Buffer.alloc(4);
  length.writeUInt32LE(userHeader.length);
  const head = [Buffer.from('BINLOG2'), length, Buffer.from(userHeader)];
  return Buffer.concat([...head, ...records.map(recordBytes)]);
}

/** The records of a sound log; throws on anything else. */
export function parseLog(bytes: Buffer) {
  const records = [];
  let at = bytes[6] === 0x32 ? 11 + bytes.readUInt32LE(7) : 7;
  while (at < bytes.length) {
    const end = at + 16 + bytes.readInt32LE(at + 4);
    if (end > bytes.length) throw new Error(`The record at ${at} is cut`);
    const time =
      BigInt(bytes.readInt32LE(at + 8)) * 1_000_000_000n + BigInt(bytes.readInt32LE(at + 12));
    records.push(record(bytes.readInt32LE(at), time, bytes.subarray(at + 16, end)));
    at = end;
  }
  return records;
}

export const memorySource = (bytes: Uint8Array) => ({
  read(into, position) {
    const piece = bytes.subarray(position, position + into.length);
    into.set(piece);
    return piece.length;
  },
  search: (piece, pattern) => Buffer.from(piece).includes(pattern),
});
