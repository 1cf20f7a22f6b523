import { attempt, Fault, fault, type Remark, remark, unknownMacro } from '../model/remark';
import { isName, looksLikeAttribute, looksLikeMacro, type Token } from '../model/token';
import { doubtIn } from '../model/tokens';
import { type Attributes, type CType, holderOf, type Member, unknown } from '../model/types';
import { readAttributes } from './attributes';
import { convert, readSize } from './constants';
import {
  completed,
  type Declarator,
  readDeclarator,
  readSpecifiers,
  realigned,
  type Specifiers,
} from './declarators';
import { find } from './lookup';
import type { Parser } from './parser';
import { unitIn } from './units';

/** Reads a type and what is declared with it: members, typedefs, constants or variables. */
export function readVariables(parser: Parser): void {
  const { tokens, body } = parser;
  const start = tokens.index;
  const first = tokens.peek();
  const specifiers = readSpecifiers(parser);
  const { type, words, isDefinition } = specifiers;
  const isData = body && !['typedef', 'static', 'friend'].some((word) => words.has(word));
  // A class and an enum look after the doubts in their own bodies.
  const from = isDefinition || type.kind === 'enum' ? tokens.index : start;
  const doubt = () =>
    doubtIn([first, ...tokens.since(from).slice(Number(from === start))], first.doubt);
  if (tokens.sees(';')) {
    if (isData && isDefinition && type.kind === 'record' && type.names.length === 0) {
      body.record.members.push({ at: first, type, isPublic: body.isPublic });
    } else if (isData && type.kind === 'unknown' && tokens.index === start + 1) {
      throw new Fault(unknownMacro(first));
    }
  } else readDeclarators(parser, specifiers, Boolean(isData), doubt);
  tokens.expect(';');
}

function readDeclarators(
  parser: Parser,
  specifiers: Specifiers,
  isData: boolean,
  doubt: () => Remark | undefined,
): void {
  const { tokens, scope } = parser;
  const { type: base, words, isDefinition } = specifiers;
  do {
    const attributes = { ...specifiers.attributes };
    const declarator = readDeclarator(parser, base, attributes);
    const { at, name } = declarator;
    if (!name && !tokens.sees(':')) throw tokens.unexpected('a name');
    const width = isData && tokens.accept(':') ? readWidth(parser, declarator.type) : undefined;
    readAttributes(parser, attributes);
    if (isName(tokens.peek().text) || (tokens.sees('(') && isDefinition))
      throw tokens.unexpected(';');
    // `struct A { … } PACKED;` reads as a variable, and means otherwise.
    const mayBeMacro =
      name && (looksLikeMacro(name) || looksLikeAttribute(name)) && tokens.sees(';');
    const isTagged = (isDefinition && base.kind === 'record') || base.kind === 'enum';
    if (
      mayBeMacro &&
      isTagged &&
      tokens.since(tokens.index - 2)[0].text === '}' &&
      !words.has('typedef')
    ) {
      const isMember =
        isData && base.kind === 'record' && base.names.length === 0 && !looksLikeAttribute(name);
      if (!isMember) throw new Fault(unknownMacro(at));
    }
    const value = tokens.sees('=', '{', '(') ? skipInitialiser(parser, attributes) : undefined;
    const why = doubt();
    if (why) declarator.type = unknown(why);
    if (isData) addMember(parser, declarator, { ...attributes, width }, Boolean(value));
    else if (name && words.has('typedef')) {
      addAlias(parser, name, realigned(declarator.type, attributes));
      if (
        attributes.packed &&
        !specifiers.attributes.packed &&
        base.kind === 'record' &&
        !base.packed
      ) {
        base.warnings.push(
          remark(at, "GCC, which is followed, ignores packed after a typedef's name."),
        );
      }
    } else if (name && value && (words.has('const') || words.has('constexpr'))) {
      addConstant(parser, declarator, value);
    } else if (name && !scope.tags.has(name)) {
      scope.names.set(name, unknown(remark(at, `${name} is not a known constant.`)));
    }
  } while (tokens.accept(','));
  if (!tokens.sees(';')) throw tokens.unexpected(';');
}

function readWidth(parser: Parser, type: CType): number {
  const at = parser.tokens.peek();
  const width = readSize(parser);
  if (type.kind === 'unknown' || width <= (holderOf(type)?.size ?? -1) * 8) return width;
  throw fault(at, `This type cannot hold a bit field of ${width} bits.`);
}

/** Gives the tokens of the value. PIP's annotation may come after it. */
function skipInitialiser(parser: Parser, attributes: Attributes): Token[] {
  const { tokens } = parser;
  tokens.accept('=');
  const start = tokens.index;
  while (!tokens.sees(',', ';', '}', 'PIMETA')) {
    const mayBeTemplate =
      isName(tokens.peek().text) && find(parser.scope, tokens.peek().text)?.kind !== 'constant';
    tokens.skip();
    if (mayBeTemplate && tokens.sees('<')) tokens.skipAngles();
  }
  const value = tokens.since(start);
  readAttributes(parser, attributes);
  return value[0]?.text === '{' ? value.slice(1, -1) : value;
}

function addMember(
  { body }: Parser,
  declarator: Declarator,
  rest: Partial<Member>,
  hasDefault: boolean,
): void {
  const { record, isPublic } = body!;
  const { at, name } = declarator;
  const unit = rest.meta?.get('unit') ?? rest.meta?.get('units') ?? unitIn(at.comment);
  record.members.push({ ...rest, at, name, type: completed(declarator), unit, isPublic });
  if (hasDefault) record.hasBehaviour = true;
}

export function addAlias({ scope, unit, isInstance }: Parser, name: string, type: CType): void {
  scope.names.set(name, type);
  const named = type.kind === 'realigned' ? type.of : type;
  if (isInstance) return;
  if (named.kind === 'enum') named.name ||= scope.prefix + name;
  if (named.kind !== 'record') return;
  if (!named.names.includes(scope.prefix + name)) named.names.push(scope.prefix + name);
  if (named.template) unit.records.add(named);
}

function addConstant(parser: Parser, { at, type }: Declarator, value: Token[]): void {
  const { scope, unit, grammar } = parser;
  const tokens = parser.tokens.over(value);
  const isAuto = type.kind === 'unknown' && type.fault.message.startsWith('auto ');
  const constant = attempt(() => {
    if (type.kind === 'unknown' && !isAuto) throw new Fault(type.fault);
    if (!isAuto && !holderOf(type)) throw fault(at, `${at.text} is not a whole number.`);
    const read = grammar.constant({ ...parser, tokens });
    if (!tokens.sees('')) throw tokens.unexpected(';');
    return convert(read, type) ?? read;
  });
  if (constant instanceof Fault) return void scope.names.set(at.text, unknown(constant.remark));
  scope.names.set(at.text, { ...constant, kind: 'constant', type: isAuto ? undefined : type });
  if (!parser.isInstance) unit.constants.set(scope.prefix + at.text, constant.value);
}
