import { attempt, Fault, MISSING_TIP, remark } from '../model/remark';
import { isName, type Token } from '../model/token';
import type { Tokens } from '../model/tokens';
import {
  arrayOf,
  type Attributes,
  type CType,
  elementOf,
  integerOf,
  unknown,
} from '../model/types';
import { readAttributes, seesAttribute } from './attributes';
import { readSize } from './constants';
import { readEnum } from './enums';
import { typeNamed } from './known-types';
import { readName, typeOf } from './names';
import { CLASS_KEYS, type Parser, SPECIFIERS, TYPE_WORDS } from './parser';
import { headOfClass, readRecord } from './records';

/** What the declarators of one declaration share. */
export interface Specifiers {
  type: CType;
  words: Set<string>;
  attributes: Attributes;
  /** Whether the type is a class that is defined right here. */
  isDefinition: boolean;
}

export function readSpecifiers(parser: Parser): Specifiers {
  const { tokens, unit } = parser;
  const at = tokens.peek();
  const [words, typeWords] = [new Set<string>(), [] as string[]];
  const attributes: Attributes = {};
  let type: CType | undefined;
  let isDefinition = false;
  for (;;) {
    if (tokens.sees(...SPECIFIERS, '__packed')) words.add(tokens.take().text);
    else if (seesAttribute(tokens)) readAttributes(parser, attributes);
    else if (type) break;
    else if (tokens.sees(...TYPE_WORDS)) typeWords.push(tokens.take().text);
    else if (typeWords.length > 0) break;
    else if (tokens.sees('enum')) type = readEnum(parser);
    else if (tokens.sees(...CLASS_KEYS)) {
      isDefinition = Boolean(headOfClass(tokens));
      type = readRecord(parser);
    } else if (tokens.accept('decltype', 'typeof', '__typeof__', '_Atomic')) {
      type = unknown(remark(at, `${tokens.since(tokens.index - 1)[0].text} is not supported.`));
      tokens.skip();
    } else type = typeOf(readName(parser));
  }
  // Arm's and IAR's keyword comes before `struct`, where GCC's attribute would do nothing.
  if (words.has('__packed'))
    (isDefinition && type?.kind === 'record' ? type : attributes).packed = true;
  else if (
    attributes.packed &&
    isDefinition &&
    type?.kind === 'record' &&
    !type.packed &&
    !parser.body
  ) {
    type.warnings.push(
      remark(at, 'GCC, which is followed, ignores packed before the word struct.'),
    );
  }
  type ??=
    typeNamed(typeWords, unit.target) ?? unknown(remark(at, `${typeWords.join(' ')} has no size.`));
  return { type, words, attributes, isDefinition };
}

export interface Declarator {
  at: Token;
  name?: string;
  type: CType;
}

/** Whether a `(` opens a pointer's declarator, and not a list of parameters. */
export function seesBracketedPointer(tokens: Tokens): boolean {
  let ahead = 1;
  while (isName(tokens.peek(ahead).text) && tokens.peek(ahead + 1).text === '::') ahead += 2;
  if (!tokens.sees('(') || !/^[*&]$/.test(tokens.peek(ahead).text)) return false;
  const after = tokens.fork();
  after.skip();
  return after.sees('(', '[');
}

/** Reads the stars, the name and the dimensions that make one thing of a type. */
export function readDeclarator(parser: Parser, base: CType, attributes: Attributes): Declarator {
  const { tokens, unit } = parser;
  const isBracketed = seesBracketedPointer(tokens) && tokens.accept('(');
  let type = base;
  for (let at; (at = tokens.peek()), tokens.accept('*', '&', '&&', 'const', 'volatile');) {
    const role = at.text === '*' ? 'pointer' : 'reference';
    // What a pointer points at takes no room here, and need not be known.
    if (!isName(at.text)) type = { ...integerOf(false, unit.target.pointer, unit.target), role };
  }
  readAttributes(parser, attributes);
  const at = tokens.peek();
  const isKeyword = tokens.sees('struct', 'union', 'enum', ...TYPE_WORDS);
  const name = isName(at.text) && !isKeyword ? tokens.take().text : undefined;
  const dimensions: number[] = [];
  for (readAttributes(parser, attributes); tokens.sees('['); readAttributes(parser, attributes)) {
    const inside = tokens.over(tokens.skip());
    const size = attempt(() => {
      const size = inside.sees('') ? 0 : readSize({ ...parser, tokens: inside });
      if (!inside.sees('')) throw inside.unexpected(']');
      return size;
    });
    if (size instanceof Fault) type = unknown(size.remark);
    else dimensions.push(size);
  }
  if (isBracketed) {
    tokens.expect(')');
    while (tokens.sees('(', '[', 'const', 'noexcept')) tokens.skip();
  }
  return { at, name, type: arrayOf(type, dimensions) };
}

export function readType(parser: Parser): CType {
  const { type, attributes } = readSpecifiers(parser);
  const { tokens } = parser;
  if (!tokens.sees('*', '&', '&&', '[') && !seesBracketedPointer(tokens))
    return realigned(type, attributes);
  return readDeclarator(parser, type, {}).type;
}

/** An alias may have an alignment of its own. */
export function realigned(type: CType, { aligned }: Attributes): CType {
  if (!aligned || type.kind === 'unknown') return type;
  const bare = (outer: CType) => (outer.kind === 'realigned' ? outer.of : outer);
  const of = bare(type);
  return {
    kind: 'realigned',
    of: of.kind === 'array' ? arrayOf(bare(of.of), of.dimensions) : of,
    align: aligned,
  };
}

/** A member's type as it stands now: one that is defined only later could not be held. */
export function completed({ at, name, type }: Declarator): CType {
  const inner = elementOf(type);
  if (inner.kind !== 'record' || inner.isComplete) return type;
  return unknown(remark(at, `The type of ${name} is not defined.`, MISSING_TIP));
}
