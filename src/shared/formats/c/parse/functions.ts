import { attempt, Fault, remark, unknownMacro } from '../model/remark';
import { isName, looksLikeExport, looksLikeMacro, type Token } from '../model/token';
import type { Tokens } from '../model/tokens';
import { unqualified, type Writer } from '../model/types';
import { seesAttribute, skipAttributes } from './attributes';
import { seesBracketedPointer } from './declarators';
import { find } from './lookup';
import { seesType } from './names';
import { CLASS_KEYS, type Parser, SPECIFIERS, TYPE_WORDS } from './parser';
import { headOfClass } from './records';

const AFTER_PARAMETERS = [
  'const',
  'volatile',
  'noexcept',
  'throw',
  'override',
  'final',
  '&',
  '&&',
  'try',
  'asm',
];

/** What comes before the parameters of a function, or of something that looks like one. */
export interface FunctionHead {
  /** Such as `reset`, `~Motor` or `operator<<`. */
  name: Token;
  /** The first token of each type or macro before the name. */
  types: Token[];
  words: Set<string>;
  /** The index of the `(`. */
  parameters: number;
}

export function headOfFunction(from: Tokens): FunctionHead | undefined {
  const tokens = from.fork();
  const [types, words] = [[] as Token[], new Set<string>()];
  let last: Token | undefined;
  let hasTypeWord = false;
  for (skipAttributes(tokens); !tokens.sees('('); skipAttributes(tokens)) {
    if (tokens.sees(...CLASS_KEYS) && headOfClass(tokens)) return undefined;
    const isJoined = tokens.accept('::') && last;
    const isDestructor = tokens.accept('~');
    const token = tokens.peek();
    if (tokens.accept(...SPECIFIERS, ...CLASS_KEYS, 'enum', '*', '&', '&&')) {
      words.add(token.text);
      continue;
    }
    if (!isName(token.text)) return undefined;
    tokens.take();
    if (last && !isJoined) types.push(last);
    last = isDestructor ? { ...token, text: `~${token.text}` } : token;
    if (token.text === 'operator') {
      for (let k = 0; k === 0 || !tokens.sees('(', ';', ''); k++)
        last = { ...last, text: last.text + tokens.take().text };
      if (!tokens.sees('(')) return undefined;
    } else if (TYPE_WORDS.includes(token.text) || token.text === 'decltype') {
      if (token.text === 'decltype') tokens.skip();
      if (!hasTypeWord) types.push(token);
      [last, hasTypeWord] = [undefined, true];
    } else if (tokens.sees('<') && !tokens.skipAngles()) return undefined;
  }
  if (!last || seesBracketedPointer(tokens)) return undefined;
  return { name: last, types, words, parameters: tokens.index };
}

/** Passes a function, and keeps what it means for the layout or the streaming of a struct. */
export function readFunction(parser: Parser, head: FunctionHead, streamTypes: string[] = []): void {
  const { tokens, body } = parser;
  tokens.index = head.parameters;
  const parameters = tokens.skip();
  if (body) checkMethod(parser, head, parameters);
  while (
    tokens.sees(...AFTER_PARAMETERS, '(') ||
    seesAttribute(tokens) ||
    looksLikeMacro(tokens.peek().text)
  ) {
    tokens.skip();
  }
  // What looked like a method may be a member with a macro in it: `int ALIGNED(n) x;`
  if (body && !tokens.sees(';', '{', ':', '=', '->', 'requires')) {
    throw new Fault(unknownMacro(head.name));
  }
  if (head.words.has('typedef') && tokens.sees('{')) throw new Fault(unknownMacro(head.name));
  const isProvided = !tokens.sees('=');
  let statements: Token[] | undefined;
  do {
    tokens.skipUntil(';', '{');
    statements = tokens.sees('{') ? tokens.skip() : undefined;
  } while (statements && tokens.sees(',', '{', 'catch'));
  if (!statements) tokens.expect(';');

  const { name, words } = head;
  const isReader = name.text === 'operator>>';
  const note = () => noteWriter(parser, parameters, statements, streamTypes, isReader);
  // Its struct may be declared in a file that is given later.
  if ((name.text === 'operator<<' || (isReader && statements)) && !note())
    parser.unit.afterwards.push(note);
  if (!body || words.has('friend')) return;
  const own = ownName(parser);
  const assignsItself =
    name.text === 'operator=' &&
    parameters.some(({ text }) => text === own) &&
    !parameters.some(({ text }) => text === '&&');
  if (words.has('virtual')) {
    body.record.memoryFault ??= remark(name, 'A virtual class is not a plain struct.');
  }
  if (
    (isProvided || words.has('explicit')) &&
    (name.text.replace('~', '') === own || assignsItself)
  ) {
    body.record.hasBehaviour = true;
  }
}

export const ownName = ({ body }: Parser): string | undefined =>
  body && unqualified(body.record.scope.prefix.slice(0, -2));

/** A macro among the members may declare more of them, and must not pass for part of a method. */
function checkMethod(parser: Parser, { name, types }: FunctionHead, parameters: Token[]): void {
  const isSpecial =
    name.text.replace('~', '') === ownName(parser) || /^operator(?!new|delete)\w/.test(name.text);
  const suspects = types.filter(({ text }) => !looksLikeExport(text));
  if (suspects.length > Number(!isSpecial)) {
    throw new Fault(
      unknownMacro(
        [...suspects, name].find(({ text }) => looksLikeMacro(text) && !find(parser.scope, text)) ??
          suspects[0],
      ),
    );
  }
  if (isSpecial || !looksLikeMacro(name.text) || parameters.length === 0) return;
  const hasType = seesType({ ...parser, tokens: parser.tokens.over(parameters) });
  if (!hasType || types[0]?.line !== name.line) throw new Fault(unknownMacro(name));
}

/** A `>>` is two tokens, since it may close two templates. */
function turnArrows(body: Token[]): Token[] {
  return body.flatMap((token, k) => {
    if (token.text !== '>') return token;
    if (body[k + 1]?.text === '>') return { ...token, text: '<<' };
    return body[k - 1]?.text === '>' ? [] : token;
  });
}

/** `streamTypes` are a template's parameters, which may stand for any stream. False if its type is not known. */
function noteWriter(
  parser: Parser,
  parameters: Token[],
  body: Token[] | undefined,
  streamTypes: string[],
  isReader: boolean,
): boolean {
  const tokens = parser.tokens.over(parameters);
  while (!tokens.sees(',', '')) if (!tokens.sees('<') || !tokens.skipAngles()) tokens.skip();
  const first = tokens.since(0).map(({ text }) => text);
  if (!tokens.accept(',')) return true;
  const at = tokens.peek();
  const typeNames = parameters.slice(tokens.index).map(({ text }) => text);
  while (tokens.accept('const', 'struct', 'class'));
  const template =
    tokens.peek(1).text === '<' ? find(parser.scope, tokens.peek().text, 'template') : undefined;
  const isGeneric = template && streamTypes.some((name) => typeNames.includes(name));
  const referred = parameters
    .slice(tokens.index)
    .filter(({ text }, k, all) => text !== '&' && (text !== '*' || k < all.length - 2));
  const subject = isGeneric
    ? template
    : attempt(() => parser.grammar.type({ ...parser, tokens: tokens.over(referred) }));
  if (subject instanceof Fault || (subject.kind !== 'record' && subject.kind !== 'template'))
    return false;

  const isToChunks = first.includes('PIChunkStream');
  const printsText = body?.some(({ text }) => text.startsWith('"'));
  const isBinary =
    first.some((text) => /^PI(ByteArray|BinaryStream)$/.test(text)) ||
    (streamTypes.includes(first[0]) && !printsText && !isReader);
  if (first.includes('QDataStream') && subject.kind === 'record' && body && !isReader) {
    subject.warnings.push(
      remark(at, 'Its operator<< for a QDataStream, which has other bytes, is not followed.'),
    );
  }
  if (!isBinary && !isToChunks) return true;
  const writer: Writer = {
    at,
    stream: first.at(-1)!,
    value: typeNames.at(-1)!,
    isToChunks,
    isFallback: isReader || typeNames.includes('*'),
    body: isReader && body ? turnArrows(body) : body,
    scope: parser.scope,
  };
  const rank = (one?: Writer) =>
    !one ? 0 : one.isFallback ? 1 : 2 + Number(Boolean(one.body)) + 2 * Number(!one.isToChunks);
  if (rank(writer) > rank(subject.writer)) subject.writer = writer;
  return true;
}
