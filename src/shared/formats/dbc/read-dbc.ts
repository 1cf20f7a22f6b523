import { MAX_EXTENDED_ID, MAX_STANDARD_ID } from '../../can/frame';
import { isFromAnySource } from '../../can/j1939';
import { formatCanId, recordIdOf } from '../../can/record-id';
import { LogdeckError } from '../../errors';
import type { DefinitionFiles } from '../../fields/definition';
import { NameTaker, spellableName } from '../../fields/distinct-names';
import type { Framing } from '../../framing/framing';
import { formatCount } from '../../units';
import type { Database, DbcMessage } from './database';
import { signalsOf } from './message-signals';
import { parseDbc } from './parse-dbc';
import { busFieldOf, type CanDefinition } from './signal';
import type { Warn } from './statements';

/** Vector's tools write this code page. */
const DBC_FILE = { maxBytes: 16 * 1024 * 1024, codePage: 'windows-1252' };
const MOST_WARNINGS = 1000;
const EXTENDED_BIT = 2 ** 31;
/** Vector's editor keeps the signals of no message under this name. */
const NO_MESSAGE = 'VECTOR__INDEPENDENT_SIG_MSG';

interface CanMessage extends CanDefinition {
  id: number[];
  name: string;
  key: string[];
  description?: string;
}

/** A DBC as a profile. What breaks the rules is warned of with its line, and the rest is read. */
export function readDbc(
  file: string,
  files: DefinitionFiles,
): { framing: Framing; body: []; messages: CanMessage[] } {
  const warnings: [line: number, text: string][] = [];
  let untold = 0;
  const warn: Warn = (line, message) => {
    if (warnings.length < MOST_WARNINGS) warnings.push([line, `${file}, line ${line}: ${message}`]);
    else untold++;
  };
  const database = parseDbc(files.read(file, DBC_FILE), file, warn);
  if (!database) {
    const fault = `${file}, line 1: This is no DBC: it has none of its statements, such as BO_.`;
    throw new LogdeckError('profile', fault);
  }
  const messages = messagesOf(database, warn);
  const texts = warnings.sort(([a], [b]) => a - b).map(([, text]) => text);
  if (messages.length === 0 && texts.length > 0) {
    throw new LogdeckError('profile', texts.slice(0, 20).join('\n'), 'No message could be read.');
  }
  if (untold > 0) texts.push(`${file} breaks the rules in ${formatCount(untold)} more places.`);
  for (const text of texts) files.warn?.(text);
  return { framing: { mode: 'can' }, body: [], messages };
}

function messagesOf(database: Database, warn: Warn): CanMessage[] {
  const isJ1939 = j1939Test(database);
  const names = new NameTaker();
  const owners = new Map<number, DbcMessage>();
  return database.messages.flatMap((message) => {
    const { number, line, dataBytes, description } = message;
    if (message.name === NO_MESSAGE) return [];
    const [canId, isExtended] = [number & MAX_EXTENDED_ID, number > MAX_STANDARD_ID];
    const hex = `0x${formatCanId(canId, isExtended)}`;
    const id = recordIdOf({ kind: 'data', id: canId, isExtended });
    const owner = owners.get(id);
    if (owner) {
      warn(line, `${message.name} is left out: ${hex} is ${owner.name}'s, in line ${owner.line}.`);
      return [];
    }
    owners.set(id, message);
    if (isExtended && number !== EXTENDED_BIT + canId) {
      warn(line, `The id of ${message.name} is neither kind, and is taken as the extended ${hex}.`);
    }
    const wanted = spellableName(message.name);
    const name = names.take(wanted);
    if (name !== wanted) warn(line, `Another message is named ${wanted}; this is ${name}.`);
    const signals = signalsOf(message, warn);
    const j1939 = (isExtended && isJ1939(message)) || undefined;
    return { id: [id], name, key: [busFieldOf(signals)], description, dataBytes, j1939, signals };
  });
}

/** A file that does not name its protocol shows it by the null address as most messages' sender. */
function j1939Test(database: Database): (message: DbcMessage) => boolean {
  const { messages, frameFormats, defaultFrameFormat = '', protocol } = database;
  const extended = messages.filter(({ number }) => number > MAX_STANDARD_ID);
  const open = extended.filter(({ number }) => isFromAnySource(number));
  const isDefault =
    /J1939/i.test(defaultFrameFormat) ||
    (protocol ? /J1939|NMEA ?2000|ISO ?11783/i.test(protocol) : open.length > extended.length / 2);
  const canSay = frameFormats.some((format) => /J1939/i.test(format));
  return ({ frameFormat }) =>
    canSay && frameFormat
      ? /J1939/i.test(frameFormats[Number(frameFormat)] ?? frameFormat)
      : isDefault;
}
