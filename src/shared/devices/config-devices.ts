// Which keys of a configuration file name a device, and which of those devices are to be read.

import { hasCode, toFailure } from '../errors';
import { codePageWarning, type Entry, valueOf } from './config-entries';
import { Section, sectionDevice, SPEED_KEYS } from './config-section';
import type { Device } from './device';
import { formatDevice } from './format-device';
import { parseDevice } from './parse-device';

const DEVICE_KEY = /^(.*\.)?device\.([^.]+)$/i;
const SECTION_KEY = /^(.*?\.)??(receiver\.)?(device|port)$/i;
const FILTER_INPUT_KEY = /^(.*\.)?filter\.[^.]+\.device(\.\d+)?$/i;
const CHANNEL_KEY = /^(.*\.)?channel\.[^.]+\.(from|to)$/i;
const SENDER_KEY = /^(.*\.)?sender\.[^.]+\.device(\.\d+)?$/i;
/** A section of this name says where data goes. */
const OUTGOING = /(sender|(^|[._])(send|tx|dest|destination))\.(?!.*receiver\.)/i;
const DEVICE_STRING = /^[\w-]+:\/\//;
const PORT_NAME = /^(\/|\\\\|com\d)/i;
const SETTING = /^([\d.]+|true|false)$/i;

/** A key that names a device. */
interface Mention {
  /** What filters and channels call it, with its section's prefix. */
  name: string;
  /** The prefix of its section, with the dot. */
  scope: string;
  entry: Entry;
  /** `named` is `device.NAME`; `loose` is a device string under any other key. */
  form: 'named' | 'section' | 'loose';
  section?: Section;
}

interface ConfigDevice {
  name: string;
  /** Its device string. */
  text: string;
  device: Device;
}

type Found = ConfigDevice & Mention & Role;

const scopeOf = (pattern: RegExp, { key }: Entry): string | undefined => {
  const match = pattern.exec(key);
  return match ? (match[1] ?? '') : undefined;
};

function mentionOf(entry: Entry, byKey: ReadonlyMap<string, Entry>): Mention | undefined {
  const { key, value } = entry;
  const isString = DEVICE_STRING.test(value) && !entry.isVariable;
  const channel = CHANNEL_KEY.exec(key);
  if (SENDER_KEY.test(key) || channel?.[2].toLowerCase() === 'to') return undefined;
  const readerScope = scopeOf(FILTER_INPUT_KEY, entry) ?? scopeOf(CHANNEL_KEY, entry);
  if (readerScope !== undefined)
    return isString ? { name: key, scope: readerScope, entry, form: 'loose' } : undefined;
  const [, scope = '', name] = DEVICE_KEY.exec(key) ?? [];
  if (name && !SETTING.test(value) && !/(^|\.)sender\.$/i.test(scope))
    return { name: scope + name, scope, entry, form: 'named' };
  if (OUTGOING.test(key)) return undefined;
  const prefix = scopeOf(SECTION_KEY, entry);
  if (prefix !== undefined) {
    const section = new Section(byKey, prefix);
    const hasAddress = /receiver\.port$/i.test(key) || (section.find('ip') && !entry.isVariable);
    if (entry === (section.find('device') ?? (hasAddress && section.find('port'))))
      return { name: prefix.slice(0, -1) || key, scope: prefix, entry, form: 'section', section };
  }
  const own = key.slice(0, key.lastIndexOf('.') + 1);
  return isString ? { name: key, scope: own, entry, form: 'loose' } : undefined;
}

/** Those of `device.NAME` come first, and so have the same ids whatever else the file holds. */
function mentionsOf(entries: Entry[]): Mention[] {
  const byKey = new Map(entries.map((entry) => [entry.key.toLowerCase(), entry]));
  const mentions = entries.flatMap((entry) => mentionOf(entry, byKey) ?? []);
  return mentions.sort((a, b) => Number(a.form !== 'named') - Number(b.form !== 'named'));
}

/** The sections that name a device. */
export function deviceSections(entries: Entry[]): string[] {
  const scopes = new Set(mentionsOf(entries).map(({ scope }) => scope.slice(0, -1)));
  return [...scopes].filter(Boolean);
}

const isStored = ({ kind }: Device): boolean => kind === 'file' || kind === 'binlog';

/** A program's other settings can look like these: the address of a database, the name of a report. */
function isDoubtful({ form, section, entry, device, isRead }: Found): boolean {
  if (isRead) return false;
  if (form !== 'named' && isStored(device)) return device.access !== 'ro';
  if (!section || /receiver\.\w+$/i.test(entry.key) || DEVICE_STRING.test(entry.value))
    return false;
  return !PORT_NAME.test(entry.value) && !section.find(...SPEED_KEYS);
}

/** The same for every way to write one device. */
export function identityOf(device: Device): string {
  return formatDevice({ ...device, access: 'rw', blockingRead: false, blockingWrite: false });
}

/** What a filter's or a channel's value may stand for: a name, in its section or whole, or a device. */
export function meaningsOf(entry: Entry, scope: string): string[] {
  const value = valueOf(entry);
  try {
    return [scope + value, value, identityOf(parseDevice(value))];
  } catch {
    return [scope + value, value];
  }
}

/** What the file's channels, filters and senders do with a device. */
interface Role {
  isRead: boolean;
  isChannelEnd: boolean;
  isSentTo: boolean;
}

function rolesIn(entries: Entry[]): (found: ConfigDevice) => Role {
  const referred = (pattern: RegExp, ending = ''): ((found: ConfigDevice) => boolean) => {
    const meanings = new Set(
      entries.flatMap((entry) => {
        const scope = scopeOf(pattern, entry);
        const matches = scope !== undefined && entry.key.toLowerCase().endsWith(ending);
        return matches ? meaningsOf(entry, scope) : [];
      }),
    );
    return ({ name, device }) => meanings.has(name) || meanings.has(identityOf(device));
  };
  const [isFrom, isTo] = [referred(CHANNEL_KEY, 'from'), referred(CHANNEL_KEY, 'to')];
  const [isFiltered, isSentTo] = [referred(FILTER_INPUT_KEY), referred(SENDER_KEY)];
  return (found) => ({
    isRead: isFrom(found) || isFiltered(found),
    isChannelEnd: isTo(found),
    isSentTo: isSentTo(found),
  });
}

/** Why a device is no source, if it is none. */
function refusalOf({ device, form, isRead, isChannelEnd, isSentTo }: Found): string | undefined {
  if (device.access === 'wo') return 'is write-only';
  // A link can carry data both ways. A file that is written would only give back what is old.
  if (isChannelEnd && (isStored(device) || !isRead)) return "is a channel's destination";
  if (isSentTo && isStored(device)) return "is a sender's destination";
  if (form !== 'named' && device.kind === 'binlog' && device.access !== 'ro' && !isRead)
    return 'may be the log that is written, since it is not marked "(ro)"';
  return undefined;
}

export interface ConfigDevices {
  devices: (ConfigDevice & { scope: string; isAlias: boolean })[];
  used: Set<Entry>;
  warnings: string[];
}

/** The devices to read. One that cannot be made sense of costs only itself. */
export function findDevices(entries: Entry[]): ConfigDevices {
  const warnings: string[] = [];
  const used = new Set<Entry>();
  const roleOf = rolesIn(entries);
  const readable = mentionsOf(entries).flatMap((mention) => {
    const { entry, section, form, name } = mention;
    const subject = `${entry.place}: ${form === 'section' ? name : entry.key}`;
    try {
      const text = section ? sectionDevice(section) : valueOf(entry);
      const own = { name, text, device: parseDevice(text) };
      const found = { ...mention, ...own, ...roleOf(own), subject };
      const refusal = refusalOf(found);
      if (!refusal) return found;
      warnings.push(`${subject} ${refusal}, and is left out.`);
    } catch (error) {
      if (hasCode(error, 'bad-variable')) throw error;
      warnings.push(`${subject} is left out: ${toFailure(error).message}`);
    } finally {
      for (const each of [entry, ...(section?.used ?? [])]) used.add(each);
    }
    return [];
  });

  const hasSure = !readable.every(isDoubtful);
  const seen = new Set<string>();
  const devices = readable.flatMap((found) => {
    const { name, text, device, scope, form, entry, subject } = found;
    const isAlias = form !== 'named' && seen.has(identityOf(device));
    if (hasSure && isDoubtful(found) && !isAlias) {
      warnings.push(`${subject} may be no device to read, and is left out beside the others.`);
      return [];
    }
    seen.add(identityOf(device));
    warnings.push(...codePageWarning(entry));
    return { name, text, device, scope, isAlias };
  });
  return { devices, used, warnings };
}
