import { z } from 'zod';
import type { captureRequests } from '../../../shared/api/capture';
import { setupSchema } from '../../../shared/capture/setup';
import { LogdeckError } from '../../../shared/errors';
import { listPorts } from '../../engine/devices/list-ports';
import { StoredFile } from '../../engine/files/stored-file';
import { userFolder } from '../../engine/files/user-folders';
import { loadProfile } from '../profiles/load-profile';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { readConnectionChoices, readConnectionFile } from './read-connection-file';
import { SessionCapture } from './session-capture';
import { SessionPreview } from './session-preview';
import { configOf, defaultFolder } from './setup-config';
import { ShownEvents } from './shown-events';

const SETUPS_VERSION = 1;

const setupsSchema = z.object({
  last: setupSchema.optional(),
  saved: z.array(z.object({ name: z.string(), setup: setupSchema })).default([]),
});

/** Recording from the window: set-ups, the preview, and the one capture that may run. */
export function captureFeature(session: Session): Feature<typeof captureRequests> {
  const { state, reports } = session;
  const preview = new SessionPreview(state);
  const setups = new StoredFile(
    userFolder('config', 'capture-setups.json'),
    SETUPS_VERSION,
    setupsSchema,
    (message) => reports.notify('warning', message),
  );
  const events = new ShownEvents(session);
  let capture: SessionCapture | undefined;

  state.provide('capture', () => capture?.live ?? null);
  state.provide('captureSetups', () => ({ ...setups.value, defaultFolder: defaultFolder() }));

  const running = (): SessionCapture => {
    if (capture) return capture;
    throw new LogdeckError('no-capture', 'Nothing is being recorded.');
  };
  const store = (changes: Partial<typeof setups.value>): void => {
    setups.update(changes);
    state.touch('captureSetups');
  };
  const savedBut = (name: string) => setups.value.saved.filter((other) => other.name !== name);
  const stop = async (): Promise<void> => {
    await Promise.all([capture?.child.stop(), capture?.ended]);
  };

  return {
    handlers: {
      'capture.ports': listPorts,
      'capture.connectionChoices': ({ file }) => readConnectionChoices(file),
      'capture.readConnection': ({ file, ...options }) => readConnectionFile(file, options),
      'capture.framingOf': ({ profile }) => loadProfile(profile).framing,
      'capture.preview': ({ sources }) => preview.show(sources),
      async 'capture.guess'() {
        const { sample } = preview;
        return {
          bytes: sample.length,
          guesses: await session.jobs.run('guess', 'framing', sample),
        };
      },
      async 'capture.start'(setup) {
        const config = configOf(setup);
        await preview.show();
        if (capture) throw new LogdeckError('busy', 'A recording is running.', 'Stop it first.');
        const profile = setup.sources.find((source) => source.profile)?.profile;
        const started = (capture = new SessionCapture(session, config, profile));
        void started.ended.finally(() => {
          capture = undefined;
          state.touch('capture');
        });
        await started.begun;
        try {
          if (!setup.sources.some(({ remote }) => remote)) store({ last: setup });
        } catch (error) {
          reports.fail(error);
        }
      },
      'capture.stop': stop,
      'capture.pause': ({ paused }) => running().child.order({ kind: 'pause', paused }),
      'capture.show': () => running().show(),
      'capture.send': ({ device, data }) => running().child.order({ kind: 'send', device, data }),
      'capture.sendCommand': ({ command }) => running().child.order({ kind: 'command', command }),
      'capture.repeatCommand': (order) => running().child.order({ kind: 'repeat', ...order }),
      'capture.saveSetup': ({ name, setup }) =>
        store({ saved: [...savedBut(name), { name, setup }] }),
      'capture.deleteSetup': ({ name }) => store({ saved: savedBut(name) }),
    },
    activity: () => capture && 'A recording is running.',
    async close() {
      events.close();
      await Promise.all([preview.show(), stop()]);
    },
  };
}
