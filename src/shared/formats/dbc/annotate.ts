import type { Database, DbcMessage, DbcSignal } from './database';
import type { Statement, Warn } from './statements';

const MAX_DESCRIPTION_LENGTH = 500;
const EXTENDED_BIT = 2 ** 31;

const isString = (token = ''): boolean => token.startsWith('"');
const textOf = (token = ''): string => (isString(token) ? token.slice(1) : token);
const describe = (token?: string): string | undefined =>
  textOf(token).slice(0, MAX_DESCRIPTION_LENGTH).trim() || undefined;

/** Pairs of a value and its label. Undefined if the tokens are anything else. */
function labelsOf(tokens: string[]): Record<string, string> | undefined {
  const labels: Record<string, string> = {};
  for (let k = 0; k < tokens.length; k += 2) {
    const [, sign, digits] = /^([-+]?)(0x[\da-f]{1,16}|\d{1,20})(?:\.0*)?$/i.exec(tokens[k]) ?? [];
    if (!digits || !isString(tokens[k + 1])) return undefined;
    const [value, label] = [BigInt(digits), textOf(tokens[k + 1])];
    if (label.trim()) labels[String(sign === '-' ? -value : value)] = label;
  }
  return labels;
}

function rangesOf(tokens: string[]): [number, number][] | undefined {
  const words = tokens.join(' ').replace(/ ?- ?/g, '-').split(' ');
  const ranges = words.map((word) => /^(\d{1,20})(?:-(\d{1,20}))?$/.exec(word));
  if (!ranges.every((range) => range !== null)) return undefined;
  return ranges.map(([, from, to = from]) => [Number(from), Number(to)]);
}

/** Applies the statements that add to messages and signals: labels, types, multiplexing, names. */
export function annotate(database: Database, statements: Statement[], warn: Warn): void {
  const messages = new Map<number, DbcMessage>();
  for (const one of database.messages) if (!messages.has(one.number)) messages.set(one.number, one);
  // Some writers leave the mark of an extended identifier out here.
  const messageOf = (number: string): DbcMessage | undefined =>
    messages.get(Number(number)) ?? messages.get(Number(number) + EXTENDED_BIT);
  const signalOf = (number: string, name: string): DbcSignal | undefined =>
    messageOf(number)?.byName.get(name);
  const tables = new Map(
    statements
      .filter(({ keyword }) => keyword === 'VAL_TABLE_')
      .map(({ tokens }) => [tokens[0], labelsOf(tokens.slice(1))]),
  );

  /** Each is given the tokens after the signal's name, and is false if it cannot read them. */
  const ofSignal: Record<string, (entry: DbcSignal, tokens: string[]) => boolean> = {
    VAL_({ signal }, tokens) {
      const labels = tokens.length === 1 ? tables.get(tokens[0]) : labelsOf(tokens);
      if (labels && tokens.length > 0) signal.enum = labels;
      return labels !== undefined;
    },
    SIG_VALTYPE_({ signal }, [type]) {
      if (type === '1' || type === '2') signal.type = 'float';
      return ['0', '1', '2'].includes(type);
    },
    SG_MUL_VAL_({ signal }, [multiplexer, ...tokens]) {
      const ranges = rangesOf(tokens);
      // Without its ranges the signal is in no frame, rather than in the wrong ones.
      if (signal.when?.signal !== multiplexer)
        signal.when = { signal: multiplexer ?? '', ranges: [] };
      for (const range of ranges ?? []) signal.when.ranges.push(range);
      return ranges !== undefined;
    },
  };

  function setAttribute(name: string, [target, number, ...rest]: string[]): void {
    const message = target === 'BO_' ? messageOf(number) : undefined;
    const entry = target === 'SG_' ? signalOf(number, rest[0]) : undefined;
    const value = textOf(rest.at(-1));
    if (name === 'ProtocolType' && isString(target)) database.protocol = textOf(target);
    if (name === 'VFrameFormat' && message) message.frameFormat = value;
    if (name === 'SystemMessageLongSymbol' && message) message.name = value || message.name;
    if (name === 'SystemSignalLongSymbol' && entry) entry.longName = value || undefined;
  }

  for (const { keyword, line, tokens } of statements) {
    const [first, second, third] = tokens;
    if (keyword === 'BA_') setAttribute(textOf(first), tokens.slice(1));
    else if (keyword === 'BA_DEF_' && second === '"VFrameFormat') {
      database.frameFormats = tokens.slice(3).map(textOf);
    } else if (keyword === 'BA_DEF_DEF_') {
      if (first === '"VFrameFormat') database.defaultFrameFormat = textOf(second);
      if (first === '"ProtocolType') database.protocol ??= textOf(second);
    } else if (keyword === 'CM_') {
      const owner = first === 'BO_' ? messageOf(second) : signalOf(second, third)?.signal;
      if (owner) owner.description = describe(tokens.find(isString));
    } else if (Object.hasOwn(ofSignal, keyword) && /^\d/.test(first)) {
      const entry = signalOf(first, second);
      const subject = `This ${keyword} of ${second?.slice(0, 80) ?? 'no signal'}`;
      if (!entry) warn(line, `${subject} is left out: message ${first} has no such signal.`);
      else if (!ofSignal[keyword](entry, tokens.slice(2))) warn(line, `${subject} cannot be read.`);
    }
  }
}
