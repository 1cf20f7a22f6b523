import { KERNEL_BYTES } from './kernel-bytes';

type Global =
  | 'WINDOW_BYTES'
  | 'MAX_IDS'
  | 'RUN_RECORDS'
  | 'window'
  | 'rows'
  | 'blocks'
  | 'codes'
  | 'records'
  | 'idCount'
  | 'backwardSteps'
  | 'lastSec'
  | 'lastNsec';

/** The exports of `assembly/kernel.ts`, which describes them. */
export interface Kernel extends Record<Global, { readonly value: number }> {
  memory: { buffer: ArrayBuffer };
  begin(before: number, ids: number, sec: number, nsec: number): void;
  take(position: number, length: number, margin: number, quiet: number): number;
  finish(): void;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

let kernel: Kernel | null | undefined;

/** This thread's kernel. Null where WebAssembly is off, or is refused its address space (`ulimit -v`). */
export function loadKernel(): Kernel | null {
  if (kernel !== undefined) return kernel;
  try {
    return (kernel = new WebAssembly.Instance(new WebAssembly.Module(KERNEL_BYTES)).exports);
  } catch {
    return (kernel = null);
  }
}
