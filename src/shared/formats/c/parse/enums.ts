import { fitting, type Integer } from '../model/expression';
import { attempt, Fault, type Remark, remark, unknownMacro } from '../model/remark';
import type { Target } from '../model/targets';
import { isName } from '../model/token';
import { doubtIn } from '../model/tokens';
import {
  type CType,
  type Entity,
  type EnumType,
  holderOf,
  integerOf,
  newScope,
  type Scalar,
  type Scope,
  unknown,
} from '../model/types';
import { readAttributes } from './attributes';
import { convert } from './constants';
import { enumScopes, readName, typeOf } from './names';
import type { Parser } from './parser';

/** Reads from `enum` on: a definition, or a use of one. */
export function readEnum(parser: Parser): CType {
  const { tokens, scope, unit, grammar } = parser;
  const start = tokens.index;
  const at = tokens.take();
  const isScoped = tokens.accept('class', 'struct');
  const attributes = readAttributes(parser);
  const name = tokens.sees('{', ':') ? undefined : readName(parser, 'tag');
  readAttributes(parser, attributes);
  // `enum SMALL Mode { … }` would read as a variable.
  if (name && !name.entity && isName(tokens.peek().text) && tokens.peek(1).text === '{')
    throw new Fault(unknownMacro(name.at));
  const hasBase = tokens.sees(':') && isName(tokens.peek(1).text) && tokens.accept(':');
  if (name && !hasBase && !isScoped && !tokens.sees('{')) return typeOf(name);

  const int = integerOf(true, unit.target.int, unit.target);
  const base = hasBase ? tokens.nested(() => grammar.type(parser)) : isScoped ? int : undefined;
  readAttributes(parser, attributes);
  const own = newScope(scope, name?.text);
  const type: EnumType = {
    kind: 'enum',
    name: name ? scope.prefix + name.text : '',
    holder: (base && holderOf(base)) ?? int,
    isFixed: Boolean(base),
    values: [],
    warnings: [],
  };
  enumScopes.set(type, own);
  let doubt: Remark | undefined;
  if (tokens.sees('{')) {
    const inside = { ...parser, scope: own, tokens: tokens.over(tokens.skip()) };
    doubt = readValues(inside, type, isScoped ? [own] : [own, scope]);
    doubt ??= doubtIn(tokens.since(start), at.doubt);
    readAttributes(parser, attributes);
    if (!parser.isInstance) unit.enums.push(type);
    // With no name of its own, an enum is how older code writes constants.
    for (const [text, value] of name || parser.isInstance ? [] : type.values)
      unit.constants.set(scope.prefix + text, value);
  }
  if (!base) type.holder = smallestHolder(type, attributes.packed, unit.target);
  if (!base && !attributes.packed && unit.target.enums === 'unsure') {
    const tip = 'For a microcontroller, whose enums are shorter, choose the target cortex-m.';
    type.warnings.push(
      remark(at, `The enum ${name?.text ?? 'here'} is taken as 4 bytes, as on Linux.`, tip),
    );
  }
  // Where values are missing, a stated type still settles the size, and only labels are lost.
  if (doubt && base)
    type.warnings.push({ ...doubt, message: `${doubt.message} Labels may be missing.` });
  let result: CType = doubt && !base ? unknown(doubt) : type;
  if (base && !holderOf(base)) {
    result = base.kind === 'unknown' ? base : unknown(remark(at, 'An enum is held by an integer.'));
  }
  if (attributes.aligned) result = unknown(remark(at, 'An aligned enum is not supported.'));
  if (name) scope.tags.set(name.text, result);
  return result;
}

/** Declares each enumerator in `scopes`. Gives the first reason why a value is not known. */
function readValues(parser: Parser, type: EnumType, scopes: Scope[]): Remark | undefined {
  const { tokens, grammar, unit } = parser;
  const widths = [unit.target.int * 8, 32, 64];
  let next: Integer | Fault = fitting(0n, widths);
  let first: Remark | undefined;
  while (!tokens.sees('')) {
    const start = tokens.index;
    const at = tokens.peek();
    const value: Integer | Fault = attempt(() => {
      tokens.takeName();
      readAttributes(parser);
      const stated = tokens.accept('=') ? grammar.constant(parser) : next;
      if (!tokens.sees(',', '')) throw tokens.unexpected('a comma');
      const doubt =
        (stated === next ? at.gap?.remark : undefined) ?? doubtIn(tokens.since(start), at.doubt);
      if (doubt) throw new Fault(doubt);
      if (stated instanceof Fault) throw stated;
      return type.isFixed ? convert(stated, type)! : stated;
    });
    const entity: Entity =
      value instanceof Fault ? unknown(value.remark) : { ...value, kind: 'constant', type };
    for (const { names } of scopes) names.set(at.text, entity);
    if (value instanceof Fault) first ??= value.remark;
    else type.values.push([at.text, value.value]);
    next = value instanceof Fault ? value : fitting(value.value + 1n, widths);
    tokens.index = start;
    while (!tokens.sees('') && !tokens.accept(',')) tokens.skip();
  }
  return first;
}

function smallestHolder({ values }: EnumType, packed: boolean | undefined, target: Target): Scalar {
  const least = packed || target.enums === 'short' ? 1 : target.int;
  const holds = (cut: typeof BigInt.asIntN, size: number) =>
    values.every(([, value]) => cut(size * 8, value) === value);
  const fits = (size: number) => holds(BigInt.asIntN, size) || holds(BigInt.asUintN, size);
  const size = [1, 2, 4].find((size) => size >= least && fits(size)) ?? 8;
  // A whole `int` is signed where it can be, so that a stray -1 reads as that.
  const signed = size < target.int ? !holds(BigInt.asUintN, size) : holds(BigInt.asIntN, size);
  return integerOf(signed, size, target);
}
