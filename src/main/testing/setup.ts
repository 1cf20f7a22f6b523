import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeEach } from 'vitest';

fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 20261220) });

// Keeps tests, and the processes that they start, out of the user's own cache and settings.
const home = mkdtempSync(join(tmpdir(), 'logdeck-home-'));
process.env.LOGDECK_HOME = home;
afterAll(() => rmSync(home, { recursive: true, force: true }));

// Tests build the same bytes again and again, which would be taken for an earlier test's log or device.
beforeEach(() => {
  for (const name of ['workspaces/places', 'workspaces/profiles', 'devices.json'])
    rmSync(join(home, 'config', name), { recursive: true, force: true });
});
