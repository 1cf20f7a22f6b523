import { LogdeckError } from '../../errors';
import { primitiveOf, type RosField, type RosType } from './types';

/** A type with its bound, if it is a string's; brackets; a name; and the `=` of a constant. */
const FIELD =
  /^([\w/]+)(?:<=\d+)?(\[(?:<=\d+|([1-9]\d{0,8}))?\])?\s+([a-z]\w{0,119})(?:\s*(=)|\s|$)/i;

const TIME: RosField[] = [
  { name: 'sec', type: 'int32' },
  { name: 'nanosec', type: 'uint32' },
];

/** Some recorders leave these out. */
const KNOWN_TYPES = new Map([
  ['builtin_interfaces/Time', TIME],
  ['builtin_interfaces/Duration', TIME],
]);

type Written = RosField & { line: number };

const mistake = (line: number, fault: string) =>
  new LogdeckError('profile', `Line ${line}: ${fault}.`);

/** `pkg/msg/Type` and `pkg/Type` are one type. */
const shortName = (name: string): string => name.replace('/msg/', '/');

/**
 * The types of the message `root`, from its `.msg` text as a bag keeps it: each type that it uses
 * follows, after a line of `=` and `MSG: pkg/Type`. Constants and defaults are not sent, so are dropped.
 */
export function readMsg(text: string, root: string): RosType[] {
  const sections = sectionsOf(text, shortName(root));
  const used = new Set([shortName(root)]);
  const types: RosType[] = [];
  for (const name of used) {
    const fields = sections.get(name)?.map(({ line, ...field }) => {
      if (primitiveOf(field.type)) return field;
      const [own, written] = [name.split('/')[0], shortName(field.type)];
      const type = [`${own}/${written}`, written, written === 'Header' && 'std_msgs/Header'].find(
        (one) => one && (sections.has(one) || KNOWN_TYPES.has(one)),
      );
      if (!type) throw mistake(line, `There is no type ${field.type}`);
      used.add(type);
      return { ...field, type };
    });
    types.push({ name, fields: fields ?? KNOWN_TYPES.get(name) ?? [] });
  }
  return types;
}

function sectionsOf(text: string, root: string): Map<string, Written[]> {
  let fields: Written[] = [];
  const sections = new Map([[root, fields]]);
  for (const [index, whole] of text.split(/\r\n?|\n/).entries()) {
    const [line, content] = [index + 1, whole.split('#', 1)[0].trim()];
    if (/^=*$/.test(content)) continue;
    if (content.startsWith('MSG:')) {
      sections.set(shortName(content.slice('MSG:'.length).trim()), (fields = []));
      continue;
    }
    if (content === '---') throw mistake(line, 'This describes a service, and not its messages');
    const [, type, brackets, length, name, isConstant] = FIELD.exec(content) ?? [];
    if (!name) throw mistake(line, 'A field is a type and then a name');
    const count = length ? Number(length) : 'varies';
    if (!isConstant) fields.push({ name, type, ...(brackets && { count }), line });
  }
  return sections;
}
