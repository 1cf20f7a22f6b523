import { existsSync } from 'node:fs';
import { z } from 'zod';
import type { Log } from '../../../shared/binlog/log';
import { baseName } from '../../../shared/binlog/part-name';
import { checkFormula } from '../../../shared/expressions/compiled-formula';
import { Decoder } from '../../../shared/profiles/decoder';
import { deviceOf, deviceSchema, isDecodedBy, isFrom } from '../../../shared/workspace/device';
import { formatWorkspace, workspaceSchema } from '../../../shared/workspace/workspace';
import { saveFile } from '../../engine/files/output';
import { StoredFile } from '../../engine/files/stored-file';
import { userFolder } from '../../engine/files/user-folders';
import type { Session } from '../../engine/session/session';
import { openLayout } from '../app/open-layout';
import { activeFilter } from '../filter/active-filter';
import { openPlots } from '../plots/open-plots';
import { activeProfile } from '../profiles/active-profile';
import { BUILT_IN_PROFILES } from '../profiles/built-in-profiles';
import { loadProfile } from '../profiles/load-profile';
import { profileMemoryFile, readWorkspace } from './workspace-files';

const VERSION = 1;
const MAX_DEVICES = 32;
const schema = z.object({
  /** The latest first. */
  devices: z.array(z.object({ profile: z.string(), sends: deviceSchema })).default([]),
});

/** A profile that has gone or broken since it was last used is simply not taken. */
function decodes(profile: string, log: Log): boolean {
  try {
    return isDecodedBy(new Decoder(loadProfile(profile)), log);
  } catch {
    return false;
  }
}

/** Keeps plots, columns and layout with the profile, so that its device's next log opens ready. */
export class ProfileMemory {
  private readonly devices: StoredFile<z.output<typeof schema>>;
  private source?: string;
  /** What was set up when it was last looked at. */
  private text = '';

  constructor(private readonly session: Session) {
    const warn = (message: string): void => session.reports.notify('warning', message);
    this.devices = new StoredFile(userFolder('config', 'devices.json'), VERSION, schema, warn);
  }

  /** Takes what is set up now for granted: a workspace has said it, and not the user. */
  settle(): void {
    this.source = activeProfile(this.session).choice?.source;
    this.text = this.currentText();
  }

  /** A profile that has just been chosen brings what it has. Any other change is kept with it. */
  follow(): void {
    const { source } = activeProfile(this.session).choice ?? {};
    const before = { source: this.source, text: this.text };
    if (source && source !== before.source && this.isBare) this.bring(profileMemoryFile(source));
    this.settle();
    if (!source) return;
    const file = profileMemoryFile(source);
    const isChanged = source === before.source && this.text !== before.text;
    if (!isChanged && (this.isBare || existsSync(file))) return;
    saveFile(file, this.text);
    this.noteDevice();
  }

  /** Ties the profile, if anything is kept with it, to the kinds of record in the open log. */
  noteDevice(): void {
    const { source, devices, session } = this;
    if (!source || session.log.records === 0 || !existsSync(profileMemoryFile(source))) return;
    const device = { profile: source, sends: deviceOf(session.log) };
    if (JSON.stringify(device) === JSON.stringify(devices.value.devices[0])) return;
    const others = devices.value.devices.filter(
      ({ profile, sends }) => profile !== source || !isFrom(sends, session.log),
    );
    devices.update({ devices: [device, ...others].slice(0, MAX_DEVICES) });
  }

  /** Sets a new log up as the last one of its device was. */
  recognise(): void {
    const { log, isRecorded, reports } = this.session;
    const active = activeProfile(this.session);
    const { profile } = this.devices.value.devices.find(({ sends }) => isFrom(sends, log)) ?? {};
    if (!profile || !this.isBare) return;
    // The user's own copy of a protocol's profile goes before the built-in one, which it fits as.
    const isFree = !active.choice || (active.choice.isBuiltIn && !isRecorded);
    // A built-in profile is known by its framing, and brings what it has when that is seen.
    if (!isFree || BUILT_IN_PROFILES.has(profile)) return this.borrowFrom(profile);
    if (!decodes(profile, log)) return;
    active.use(profile);
    reports.notify(
      'info',
      `Opened with ${baseName(profile)}, as the last log with these ids and sizes was.`,
      'If it is from another device, undo that or choose another profile.',
    );
  }

  private get isBare(): boolean {
    return openPlots(this.session).plots.length + activeFilter(this.session).columns.length === 0;
  }

  /** Each import has a profile of its own, so its plots are those of another that has the same fields. */
  private borrowFrom(profile: string): void {
    const { decoder } = activeProfile(this.session);
    const file = profileMemoryFile(profile);
    if (!decoder || !existsSync(file)) return;
    const { plots, columns } = readWorkspace(file);
    const sources = plots.flatMap((plot) => plot.sources);
    const used = [
      ...columns,
      ...sources.flatMap((source) => ('field' in source ? source.field : [])),
    ];
    if (used.length > 0 && used.every((text) => !checkFormula(text, decoder))) this.bring(file);
  }

  private currentText(): string {
    const { plots } = openPlots(this.session);
    const { columns } = activeFilter(this.session);
    const layout = openLayout(this.session).value;
    return formatWorkspace({ ...workspaceSchema.parse({}), plots, columns, ...layout });
  }

  private bring(file: string): void {
    if (!existsSync(file)) return;
    try {
      const { columns, plots, layout, arrangement } = readWorkspace(file);
      activeFilter(this.session).setColumns(columns);
      openPlots(this.session).set(plots);
      openLayout(this.session).change({ layout, arrangement });
    } catch (error) {
      this.session.reports.fail(error);
    }
  }
}
