import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll } from 'vitest';

fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 20261220) });

// Keeps tests, and the processes that they start, out of the user's own cache and settings.
const home = mkdtempSync(join(tmpdir(), 'logdeck-home-'));
process.env.LOGDECK_HOME = home;
afterAll(() => rmSync(home, { recursive: true, force: true }));
