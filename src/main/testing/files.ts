import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Real logs and captures. Tests that need them use `describe.skipIf(!SAMPLES)`. */
export const SAMPLES = process.env.REFERENCE_SAMPLES ?? '';

/** A folder that is removed when the running test ends. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'logdeck-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function tempFile(name, content, folder = tempFolder()) {
  const file = join(folder, name);
  writeFileSync(file, content);
  return file;
}
