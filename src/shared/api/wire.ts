// JSON with the values that Electron's IPC carries by itself: bigints, typed arrays, NaN, infinities.

const ARRAYS = { Uint8Array, Int32Array, Uint32Array, Float32Array, Float64Array };
const TAG = '$wire';

function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + 8192) as unknown as number[]);
  }
  return btoa(text);
}

function fromBase64(base64: string): ArrayBuffer {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

export function toWire(message: unknown): string {
  // `this[key]` is the value before `toJSON`, which would spell a Buffer out as numbers.
  return JSON.stringify(message, function (this: Record<string, unknown>, key, converted) {
    const value = this[key];
    if (typeof value === 'bigint') return { [TAG]: 'bigint', text: String(value) };
    if (typeof value === 'number' && !Number.isFinite(value)) {
      return { [TAG]: 'number', text: String(value) };
    }
    if (!ArrayBuffer.isView(value)) return converted;
    const type = Object.entries(ARRAYS).find(([, type]) => value instanceof type);
    if (!type) throw new TypeError(`A ${value.constructor.name} cannot be sent`);
    return { [TAG]: type[0], text: toBase64(value) };
  });
}

export function fromWire(text: string): unknown {
  return JSON.parse(text, (_key, value) => {
    const type = value?.[TAG];
    if (type === 'bigint') return BigInt(value.text);
    if (type === 'number') return Number(value.text);
    if (!Object.hasOwn(ARRAYS, type ?? '')) return value;
    return new ARRAYS[type as keyof typeof ARRAYS](fromBase64(value.text));
  });
}
