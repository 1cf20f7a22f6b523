// BO_ NUMBER NAME: BYTES SENDER
//  SG_ NAME [M|mN|mNM] : START|WIDTH@ORDER SIGN (SCALE,OFFSET) [MIN|MAX] "UNIT" RECEIVERS

import { LogdeckError } from '../../errors';
import { MAX_FIELDS } from '../../limits';
import { annotate } from './annotate';
import type { Database, DbcMessage, DbcSignal } from './database';
import { MAX_MESSAGE_BYTES } from './signal';
import { type Statement, statementsOf, type Warn } from './statements';

const MAX_LINE_LENGTH = 8192;
const MESSAGE = /^ (0x[\da-f]{1,8}|\d{1,10}) ([^\s:]+) ?: ?(\d{1,4})\b/i;
const SIGNAL =
  /^ ([^\s:]+)(?: (M|m\d*M?))? ?: ?(\d{1,5}) ?\| ?(\d{1,5}) ?@ ?([01]) ?([-+]) ?\(([^,()]+),([^,()]+)\)/;
const UNIT = /"(.*)"/;
const NUMBER = /^ ?[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)? ?$/i;

const tidy = (text: string): string => text.slice(0, MAX_LINE_LENGTH).replace(/\s+/g, ' ');
const numberOf = (text: string): number => (NUMBER.test(text) ? Number(text) : NaN);

/** What cannot be read is left out with a warning. Undefined if the text has no statement of a DBC. */
export function parseDbc(text: string, file: string, warn: Warn): Database | undefined {
  const messages: DbcMessage[] = [];
  const notes: Statement[] = [];
  /** Null after a line that may have been meant as a message, whose signals are not the last one's. */
  let message: DbcMessage | null | undefined;
  let isDbc = false;
  for (const statement of statementsOf(text, warn)) {
    const { keyword, line } = statement;
    isDbc ||= keyword !== '';
    if (keyword === 'BO_') {
      message = messageOf(statement);
      if (message) messages.push(message);
      else warn(line, 'This message is left out: it is not BO_ ID NAME: BYTES SENDER.');
    } else if (keyword === 'SG_') {
      const entry = signalOf(statement, warn);
      if (entry && message === undefined) warn(line, 'This signal is in no message.');
      if (!entry || !message) continue;
      if (!message.byName.has(entry.signal.name)) message.byName.set(entry.signal.name, entry);
      if (message.signals.push(entry) <= MAX_FIELDS) continue;
      const fault = `${message.name} is over the limit of ${MAX_FIELDS} signals`;
      throw new LogdeckError('limit', `${file}, line ${line}: ${fault}.`);
    } else if (keyword === '') {
      const endsMessage = /^[^|]*\d\s+\S+\s?:/.test(statement.text.slice(0, 200));
      if (endsMessage) message = null;
      const lost = endsMessage ? ', with the signals below it' : '';
      warn(line, `This line is no statement of a DBC, and is left out${lost}.`);
    } else if (statement.tokens.length > 0) notes.push(statement);
  }
  const database: Database = { messages, frameFormats: [] };
  annotate(database, notes, warn);
  return isDbc ? database : undefined;
}

function messageOf({ text, line }: Statement): DbcMessage | null {
  const [, number, name, bytes] = MESSAGE.exec(tidy(text)) ?? [];
  if (!name || Number(number) >= 2 ** 32 || Number(bytes) > MAX_MESSAGE_BYTES) return null;
  const dataBytes = Number(bytes);
  return { number: Number(number), name, line, dataBytes, signals: [], byName: new Map() };
}

function signalOf({ text, line }: Statement, warn: Warn): DbcSignal | undefined {
  const [head = '', name, mark = '', start, width, order, sign, factor, offset] =
    SIGNAL.exec(tidy(text)) ?? [];
  const [scale, add] = [numberOf(factor), numberOf(offset)];
  if (!Number.isFinite(scale + add) || Number(start) > 8 * MAX_MESSAGE_BYTES) {
    const form = 'SG_ NAME : START|BITS@ORDER SIGN (FACTOR,OFFSET), as in 0|8@1+ (0.5,0)';
    return void warn(line, `This signal is left out: it is not ${form}.`);
  }
  if (mark === 'm')
    warn(line, `${name} is marked m with no value, and is taken as the multiplexer.`);
  if (scale === 0) warn(line, `${name} has the factor 0, so its value never changes.`);
  const selectedBy = /\d+/.exec(mark)?.[0];
  return {
    line,
    isMultiplexer: mark === 'm' || mark.endsWith('M'),
    selectedBy: selectedBy === undefined ? undefined : Math.min(Number(selectedBy), 2 ** 64),
    signal: {
      name,
      start: Number(start),
      width: Number(width),
      bigEndian: order === '0' || undefined,
      type: sign === '-' ? 'signed' : undefined,
      scale: scale === 1 ? undefined : scale,
      add: add || undefined,
      unit: UNIT.exec(tidy(text).slice(head.length))?.[1].trim() || undefined,
    },
  };
}
