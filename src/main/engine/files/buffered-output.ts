const BUFFER_BYTES = 64 * 1024;
/** No UTF-16 unit takes more bytes than this in UTF-8. */
const MAX_BYTES_PER_UNIT = 3;

/** Gathers many small results into few writes. `write` must not keep the bytes it is given. */
export class BufferedOutput {
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private filled = 0;

  constructor(private readonly write: (data: string | Uint8Array) => void) {}

  add(data: string | Uint8Array): void {
    const most = typeof data === 'string' ? data.length * MAX_BYTES_PER_UNIT : data.length;
    if (this.filled + most > BUFFER_BYTES) this.flush();
    if (most > BUFFER_BYTES) {
      this.write(data);
    } else if (typeof data === 'string') {
      this.filled += this.buffer.write(data, this.filled);
    } else {
      this.buffer.set(data, this.filled);
      this.filled += data.length;
    }
  }

  flush(): void {
    this.write(this.buffer.subarray(0, this.filled));
    this.filled = 0;
  }
}
