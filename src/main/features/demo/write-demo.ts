import { existsSync, mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import profile from '../../../../resources/demo-profile.yaml?raw';
import setUp from '../../../../resources/demo-workspace.json';
import { fromSeconds, SECOND } from '../../../shared/time';
import { formatWorkspace, workspaceSchema } from '../../../shared/workspace/workspace';
import { userFolder } from '../../engine/files/user-folders';
import { LogWriter } from '../../engine/logs/log-writer';
import { workspaceBeside } from '../workspace/workspace-files';
import { ROVER_MESSAGES, ROVER_SECONDS } from './rover';

const PROFILE_FILE = 'rover.yaml';
const TICKS_PER_SECOND = 100;
const PARTS = 3;

/** The same roughly normal noise on every machine. */
function seededNoise(): () => number {
  let state = 1;
  const uniform = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5;
  return () => 2 * (uniform() + uniform() + uniform());
}

/** The demo's folder, which is filled at first use: its parts, its profile and its workspace. */
export function writeDemo(): string {
  const folder = userFolder('cache', 'demo');
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const writer = new LogWriter(
    {
      dir: draft,
      prefix: 'rover_',
      split: { time: BigInt(ROVER_SECONDS / PARTS) * SECOND },
      wallSeconds: Date.UTC(2026, 4, 14, 9, 30) / 1000,
    },
    { userHeader: new TextEncoder().encode('Logdeck demo: a simulated rover on a test field') },
  );
  const noise = seededNoise();
  for (let tick = 0; tick < ROVER_SECONDS * TICKS_PER_SECOND; tick++) {
    for (const { id, hertz, at } of ROVER_MESSAGES) {
      const t = tick / TICKS_PER_SECOND;
      const payload = tick % (TICKS_PER_SECOND / hertz) === 0 ? at(t, noise) : undefined;
      if (payload) writer.write(payload, id, fromSeconds(t + id * 0.0012 + noise() * 0.0001));
    }
  }
  writer.close();
  writeFileSync(join(draft, PROFILE_FILE), profile);
  const workspace = workspaceSchema.parse({
    ...setUp,
    profile: { source: PROFILE_FILE, text: profile },
  });
  writeFileSync(workspaceBeside(writer.files[0]), formatWorkspace(workspace));
  renameSync(draft, folder);
  return folder;
}
