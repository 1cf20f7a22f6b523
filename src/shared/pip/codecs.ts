import { LogdeckError } from '../errors';
import { joinTime, type Nanos, splitTime } from '../time';
import { plural } from '../units';

/** The bytes of one chunk's value, consumed from the front. */
export class Input {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  take(size: number): Uint8Array {
    const left = this.bytes.length - this.at;
    if (size < 0 || size > left) {
      const fault = `needs ${plural(size, 'byte')} at offset ${this.at}, and has ${left}`;
      throw new LogdeckError('chunk', `A value ${fault}.`);
    }
    return this.bytes.subarray(this.at, (this.at += size));
  }
}

/** How PIP serialises one C++ type. */
export interface Codec<Value> {
  encode(value: Value): Uint8Array;
  decode(input: Input): Value;
}

export function concatBytes(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

function fixed<Value>(
  size: number,
  get: (this: DataView, at: number, littleEndian: boolean) => Value,
  set: (this: DataView, at: number, value: Value, littleEndian: boolean) => void,
): Codec<Value> {
  return {
    encode(value) {
      const bytes = new Uint8Array(size);
      set.call(new DataView(bytes.buffer), 0, value, true);
      return bytes;
    },
    decode(input) {
      const { buffer, byteOffset } = input.take(size);
      return get.call(new DataView(buffer, byteOffset, size), 0, true);
    },
  };
}

const view = DataView.prototype;
const u8 = fixed(1, view.getUint8, view.setUint8);
const u16 = fixed(2, view.getUint16, view.setUint16);
const i32 = fixed(4, view.getInt32, view.setInt32);

function vector<Value>(element: Codec<Value>): Codec<Value[]> {
  return {
    encode: (values) => concatBytes([i32.encode(values.length), ...values.map(element.encode)]),
    decode(input) {
      const count = i32.decode(input);
      if (count < 0) throw new LogdeckError('chunk', `A vector has a count of ${count}.`);
      // Grown one by one, so that a false count fails at the end of the bytes and costs no memory.
      const values: Value[] = [];
      while (values.length < count) values.push(element.decode(input));
      return values;
    },
  };
}

const bytes: Codec<Uint8Array> = {
  encode: (value) => concatBytes([i32.encode(value.length), value]),
  decode: (input) => input.take(i32.decode(input)),
};

const units = vector(u16);
const string: Codec<string> = {
  encode: (text) => units.encode(text.split('').map((unit) => unit.charCodeAt(0))),
  decode: (input) =>
    units
      .decode(input)
      .map((unit) => String.fromCharCode(unit))
      .join(''),
};

const time: Codec<Nanos> = {
  encode: (value) => concatBytes(splitTime(value).map(i32.encode)),
  decode: (input) => joinTime(i32.decode(input), i32.decode(input)),
};

const bool: Codec<boolean> = {
  encode: (value) => u8.encode(Number(value)),
  decode: (input) => u8.decode(input) !== 0,
};

/** An enum is an `i32`, a deque is a `vector`, and a nested chunk stream is `bytes`. */
export const PIP = {
  bool,
  u8,
  i8: fixed(1, view.getInt8, view.setInt8),
  u16,
  i16: fixed(2, view.getInt16, view.setInt16),
  u32: fixed(4, view.getUint32, view.setUint32),
  i32,
  u64: fixed(8, view.getBigUint64, view.setBigUint64),
  i64: fixed(8, view.getBigInt64, view.setBigInt64),
  f32: fixed(4, view.getFloat32, view.setFloat32),
  f64: fixed(8, view.getFloat64, view.setFloat64),
  bytes,
  string,
  time,
  vector,
};
