import { parseDevice } from '../devices/parse-device';
import { LogdeckError } from '../errors';
import { BLANK_DEVICE, type DeviceDraft, deviceDraft, deviceString } from './device-draft';
import { type FramingDraft, framingDraft, parseFramingDraft } from './framing-draft';
import { type Setup, type SetupCommand, setupSchema, type SetupSource } from './setup';

export interface SourceDraft {
  device: DeviceDraft;
  /** A built-in profile's name or a file; empty for none. */
  profile: string;
  /** Takes the place of the profile's framing. */
  framing?: FramingDraft;
  id: string;
  idOffset: string;
  after?: number;
}

/** A set-up as the fields of the capture dialog. */
export type SetupDraft = Omit<Setup, 'sources'> & { sources: SourceDraft[] };

export const BLANK_SOURCE: SourceDraft = {
  device: BLANK_DEVICE,
  profile: '',
  id: '',
  idOffset: '',
};
export const DEMO_SETUP: Setup = setupSchema.parse({
  sources: [{ device: 'demo://', profile: 'ubx' }],
  prefix: 'demo_',
});
export const BLANK_SETUP: SetupDraft = { ...DEMO_SETUP, prefix: '', sources: [BLANK_SOURCE] };

export function sourceDraft({
  device,
  profile = '',
  framing,
  id,
  idOffset,
  after,
}: SetupSource): SourceDraft {
  return {
    device: deviceDraft(device),
    profile,
    framing: framing && framingDraft(framing),
    id: String(id ?? ''),
    idOffset: String(idOffset ?? ''),
    after,
  };
}

export function setupDraft(setup: Setup): SetupDraft {
  return { ...setup, sources: setup.sources.map(sourceDraft) };
}

/** A source that read the removed one's frames reads what that one did. */
export function withoutSource(sources: SourceDraft[], removed: number): SourceDraft[] {
  return sources
    .filter((_, k) => k !== removed)
    .map((source) => {
      const after = source.after === removed ? sources[removed].after : source.after;
      return { ...source, after: after !== undefined && after > removed ? after - 1 : after };
    });
}

/** The removed source's commands go with it, so that none reaches another device. */
export function commandsWithout(commands: SetupCommand[], removed: number): SetupCommand[] {
  return commands
    .filter(({ source }) => source !== removed)
    .map((command) => ({ ...command, source: command.source - Number(command.source > removed) }));
}

export function wholeNumber(text: string, name: string, least: number): number | undefined {
  if (text.trim() === '') return undefined;
  const value = Number(text);
  if ((value | 0) === value && value >= least) return value;
  throw new LogdeckError('usage', `${name} must be a whole number from ${least}, not "${text}".`);
}

function parseSource(draft: SourceDraft): SetupSource {
  const device = deviceString(draft.device);
  if (['serial', 'slcan'].includes(draft.device.kind) && !draft.device.serialPort.trim()) {
    throw new LogdeckError(
      'usage',
      'No serial port is chosen.',
      'With no hardware at hand, choose the demo receiver as the source.',
    );
  }
  parseDevice(device);
  const { framing, problem } = draft.framing ? parseFramingDraft(draft.framing) : {};
  if (problem) throw new LogdeckError('usage', `${problem.message}.`);
  return {
    device,
    profile: draft.profile || undefined,
    framing,
    id: wholeNumber(draft.id, 'The id', 1),
    idOffset: wholeNumber(draft.idOffset, 'The id offset', 0),
    after: draft.after,
  };
}

/** Throws what is wrong with the first source that is not complete. */
export function parseSetupDraft(draft: SetupDraft): Setup {
  const sources = draft.sources.map((source, k) => {
    try {
      return parseSource(source);
    } catch (error) {
      if (draft.sources.length === 1 || !(error instanceof LogdeckError)) throw error;
      throw new LogdeckError(error.code, `Device ${k + 1}: ${error.message}`, error.tip);
    }
  });
  return { ...draft, sources };
}
