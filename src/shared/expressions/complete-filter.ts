import type { Decoder } from '../profiles/decoder';
import { formatPath, parsePath, PATH_PATTERN } from '../fields/field-path';
import type { Shape } from '../fields/shape';
import { RECURRENCES } from './along';
import { MEAN_USAGE } from './compiler';
import type { Stretch } from './filter-error';
import { FUNCTIONS } from './functions';
import { RECORD_NAMES } from './operand';

interface Completion {
  /** What replaces the stretch. It ends in a dot where a further name must follow. */
  text: string;
  hint: string;
}

export interface Completions extends Stretch {
  choices: Completion[];
}

const MOST_CHOICES = 50;
/** Only this much before the caret is read, which bounds the work of the patterns below. */
const REACH = 300;
const NAME_SO_FAR = new RegExp(
  String.raw`(?:(${PATH_PATTERN})\.)?(?<![\p{L}\p{N}_])([\p{L}_][\p{L}\p{N}_]*)?$`,
  'u',
);
const LABEL_SO_FAR = new RegExp(String.raw`(${PATH_PATTERN})\s*[=!]=\s*("[^"]*)?$`, 'u');
const VALUE_EXPECTED = /(^|[-+*/%(!&|=<>,]|\b(and|or|not|where))\s*$/;
const USAGES = [
  ...[...FUNCTIONS.values(), ...RECURRENCES.values()].map(({ usage }) => usage),
  MEAN_USAGE,
];

/** What could be typed at the caret: names of fields, formulas and functions, or an enum's labels. */
export function completeFilter(filter: string, caret: number, decoder?: Decoder): Completions {
  const before = filter.slice(Math.max(0, caret - REACH), caret);
  const offer = (typed: string, choices: Completion[], end = caret): Completions => ({
    start: caret - typed.length,
    end,
    choices: ranked(choices, typed),
  });
  const [, compared, quoted = ''] = LABEL_SO_FAR.exec(before) ?? [];
  const shape = compared === undefined ? undefined : find(compared, decoder);
  if (shape && 'labels' in shape && shape.labels) {
    const entries = Object.entries(shape.labels);
    return offer(
      quoted,
      entries.map(([value, label]) => ({ text: JSON.stringify(label), hint: value })),
    );
  }
  const match = NAME_SO_FAR.exec(before);
  if (!match || before.split('"').length % 2 === 0) return offer('', []);
  const [, parent, typed = ''] = match;
  const end = caret + (/^[\p{L}\p{N}_]*/u.exec(filter.slice(caret))?.[0].length ?? 0);
  if (parent !== undefined)
    return offer(typed, childrenOf(find(parent, decoder)).map(choiceOf), end);
  const isDue = typed !== '' && VALUE_EXPECTED.test(before.slice(0, match.index));
  return offer(typed, isDue ? firstNames(decoder) : [], end);
}

/** Fields are offered here too, by their full paths, since users know `numSV` before `NAV_PVT`. */
function firstNames(decoder?: Decoder): Completion[] {
  const messages = messagesOf(decoder);
  return [
    ...Array.from(RECORD_NAMES, ([text, { description }]) => ({ text, hint: description })),
    ...(decoder?.profile.formulas ?? []).map(({ name, of }) => ({
      text: formatPath([name]),
      hint: of,
    })),
    ...messages.map((message) => ({
      text: formatPath([message.name]) + (childrenOf(message).length > 0 ? '.' : ''),
      hint: message.description ?? 'message',
    })),
    ...messages.flatMap((message) =>
      childrenOf(message)
        .map(choiceOf)
        .map(({ text, hint }) => ({ text: `${formatPath([message.name])}.${text}`, hint })),
    ),
    ...USAGES.map((hint) => ({ text: hint.slice(0, hint.indexOf('(') + 1), hint })),
    { text: 'pi', hint: '3.14159…' },
  ];
}

function choiceOf(shape: Shape): Completion {
  const { name, count, unit, description } = shape;
  const isGroup = shape.kind === 'group';
  return {
    text: `${formatPath([name])}${count === undefined ? '' : '[0]'}${isGroup ? '.' : ''}`,
    hint: description ?? unit ?? (isGroup ? undefined : shape.type) ?? shape.kind,
  };
}

const childrenOf = (parent?: Shape): Shape[] => (parent?.kind === 'group' ? parent.fields : []);

/** Each message as a group of its fields. */
function messagesOf(decoder?: Decoder): Shape[] {
  return (decoder?.messages ?? []).map((message) => ({
    name: message.name,
    description: message.description,
    kind: 'group',
    get fields() {
      return decoder?.fieldsOf(message) ?? [];
    },
  }));
}

function find(path: string, decoder?: Decoder): Shape | undefined {
  const [first, ...names] = (parsePath(path) ?? []).filter((step) => typeof step === 'string');
  return names.reduce<Shape | undefined>(
    (parent, name) => childrenOf(parent).find((field) => field.name === name),
    messagesOf(decoder).find(({ name }) => name === first),
  );
}

/** Those that begin with what was typed, then those whose last name holds it. */
function ranked(choices: Completion[], typed: string): Completion[] {
  if (choices.some(({ text }) => text === typed)) return [];
  const wanted = typed.toLowerCase();
  const lastName = ({ text }: Completion) =>
    (text.startsWith('"') ? text : text.replace(/^.*\.(?=.)/, '')).toLowerCase();
  const beginning = choices.filter((choice) => lastName(choice).startsWith(wanted));
  const holding = choices.filter((choice) => lastName(choice).indexOf(wanted) > 0);
  return [...beginning, ...holding].slice(0, MOST_CHOICES);
}
