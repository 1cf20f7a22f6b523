import { imageOf } from '../layout/memory';
import { integer, type Integer, readExpression } from '../model/expression';
import { Fault, fault, MISSING_TIP } from '../model/remark';
import { type CType, holderOf, isSigned } from '../model/types';
import { readName, seesType } from './names';
import type { Parser } from './parser';

export function readConstant(parser: Parser, inAngles = false): Integer {
  const { int, long } = parser.unit.target;
  const named = (operand: () => Integer) => parser.tokens.nested(() => readNamed(parser, operand));
  return readExpression(parser.tokens, { intBits: int * 8, longBits: long * 8, named }, inAngles);
}

export function readSize(parser: Parser): number {
  const at = parser.tokens.peek();
  const { value } = parser.grammar.constant(parser);
  if (value < 0n) throw fault(at, `A size cannot be ${value}.`);
  return Number(value);
}

/** The value as this type holds it, if that is an integer. */
export function convert({ value }: Integer, type: CType): Integer | undefined {
  const holder = holderOf(type);
  if (holder?.type === 'bool') return integer(BigInt(value !== 0n), 8, false);
  return holder && integer(value, holder.size * 8, isSigned(holder));
}

function readNamed(parser: Parser, operand: () => Integer): Integer | undefined {
  const { tokens, grammar, unit } = parser;
  const at = tokens.peek();
  const typeBetween = (opener: string, closer: string) => {
    tokens.expect(opener);
    const type = grammar.type(parser);
    tokens.expect(closer);
    return type;
  };
  const cast = (type: CType) => {
    if (type.kind === 'unknown') throw new Fault(type.fault);
    const converted = convert(operand(), type);
    if (!converted) throw fault(at, 'Only whole numbers are worked out.');
    return converted;
  };
  if (tokens.accept('sizeof', 'alignof', '_Alignof')) {
    const { size, align } = imageOf(typeBetween('(', ')'), at, unit.target);
    return integer(BigInt(at.text === 'sizeof' ? size : align), unit.target.pointer * 8, false);
  }
  if (tokens.accept('static_cast')) return cast(typeBetween('<', '>'));
  if (at.text === '(') {
    const inside = { ...parser, tokens: tokens.fork() };
    inside.tokens.take();
    const isCast = seesType(inside) && grammar.type(inside) && inside.tokens.sees(')');
    return isCast ? cast(typeBetween('(', ')')) : undefined;
  }
  if (seesType(parser)) return cast(grammar.type(parser));
  const { text, entity } = readName(parser, 'any', false);
  if (entity?.kind === 'constant') return entity;
  if (entity?.kind === 'unknown') throw new Fault(entity.fault);
  if (tokens.sees('(')) throw fault(at, `${text}(…) cannot be worked out here.`);
  throw fault(at, `${text} is not a known constant.`, MISSING_TIP);
}
