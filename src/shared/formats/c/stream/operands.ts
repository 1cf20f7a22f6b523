import { imageOf } from '../layout/memory';
import { attempt, Fault, fault } from '../model/remark';
import type { Target } from '../model/targets';
import { isName, type Token } from '../model/token';
import {
  arrayOf,
  type CType,
  integerOf,
  type Member,
  type RecordType,
  scalar,
} from '../model/types';
import { readSize } from '../parse/constants';
import { readName, seesType } from '../parse/names';
import type { Parser } from '../parse/parser';
import type { Item } from './plan';
import { structHead } from './struct-head';

/** A value in an operator's body. */
export interface Operand extends Item {
  /** Set for `items.size()`: the name of the container. */
  sizeOf?: string;
  /** Set for all the elements of the container `name`, in one block. */
  isWhole?: boolean;
}

/** The values that names in an operator's body stand for. */
export type Variables = Map<string, Operand>;

const CASTS = ['static_cast', 'reinterpret_cast', 'const_cast'];

function memberOf(record: RecordType, name: string): Member | undefined {
  const records = new Set([record]);
  for (const { members, bases } of records) {
    const found = members.find((member) => member.name === name);
    if (found) return found;
    const inner = members.filter((member) => !member.name);
    for (const { type } of [...inner, ...bases]) if (type.kind === 'record') records.add(type);
  }
  return undefined;
}

/** Reads a member such as `v.pos.x`, a cast of one, or a block of memory. */
export function readOperand(parser: Parser, variables: Variables): Operand {
  const { tokens, unit } = parser;
  const at = tokens.peek();
  const inner = () => tokens.nested(() => readOperand(parser, variables));
  const bracketed = () => {
    tokens.expect('(');
    const operand = inner();
    tokens.expect(')');
    return operand;
  };
  if (tokens.accept('*', '&')) return inner();
  if (
    tokens.acceptAll('PIByteArray', '::', 'RawData') ||
    tokens.accept('PIMemoryBlock', 'createMemoryBlock')
  ) {
    return readBlock(parser, variables);
  }
  if (variables.has(at.text)) return readPath(parser, variables);
  if (tokens.accept(...CASTS)) {
    tokens.expect('<');
    const type = readCastType(parser, '>');
    return cast(bracketed(), type);
  }
  if (tokens.sees('(')) {
    const inside = { ...parser, tokens: tokens.over(tokens.fork().skip()) };
    const isCast = seesType(inside) && isWholeType(inside);
    if (!isCast) return bracketed();
    tokens.take();
    const type = readCastType(parser, ')');
    return cast(inner(), type);
  }
  if (seesType(parser)) {
    const type = parser.grammar.type(parser);
    return cast(bracketed(), type);
  }
  // A version or a marker that is written among the members.
  const name = isName(at.text)
    ? attempt(() => readName({ ...parser, tokens: tokens.fork() }, 'any', false))
    : undefined;
  const entity = name instanceof Fault ? undefined : name?.entity;
  if (entity?.kind === 'constant' && entity.type) {
    return { at, name: readName(parser, 'any', false).text.replace(/^.*:/, ''), type: entity.type };
  }
  const type = literalType(at.text, unit.target);
  if (!type) throw unreadable(at);
  tokens.take();
  return { at, name: 'constant', type };
}

function literalType(text: string, target: Target): CType | undefined {
  if (/^\d+$|^0x[\da-f]{1,7}$/i.test(text)) return integerOf(true, target.int, target);
  if (/^'(\\?[ -~]|\\x[\da-f]{2})'$/i.test(text)) return integerOf(target.isCharSigned, 1, target);
  return /^(true|false)$/.test(text) ? scalar('bool', 1, target) : undefined;
}

export const unreadable = (at: Token): Fault =>
  fault(
    at,
    `What its stream operator does at "${at.text}" cannot be followed.`,
    'Describe it in the profile by hand.',
  );

function isWholeType(parser: Parser): boolean {
  parser.grammar.type(parser);
  return parser.tokens.sees('');
}

/** The type of a cast, without the `&` or `*` that only lets it refer to the value. */
function readCastType(parser: Parser, closer: string): CType {
  const { tokens } = parser;
  const start = tokens.index;
  while (!tokens.sees(closer, '&', '*'))
    if (!tokens.sees('<') || !tokens.skipAngles()) tokens.skip();
  const type = parser.grammar.type({ ...parser, tokens: tokens.over(tokens.since(start)) });
  tokens.accept('&', '*');
  tokens.expect(closer);
  return type;
}

/** An enum that is written as a number keeps its labels. */
function cast(operand: Operand, type: CType): Operand {
  const from = operand.type;
  const keepsLabels = from.kind === 'enum' && type.kind === 'scalar' && /^[iu]/.test(type.type);
  if (!keepsLabels) return { ...operand, type };
  return { ...operand, type: { ...from, holder: type, warnings: [] }, isRaw: true };
}

function readPath(parser: Parser, variables: Variables): Operand {
  const { tokens, unit } = parser;
  const at = tokens.take();
  let operand: Operand = { ...variables.get(at.text)!, at };
  const step = (name: string | number, type: CType, unit = operand.unit) => {
    operand = { at, name: operand.name ? `${operand.name}_${name}` : `${name}`, type, unit };
  };
  const seesData = () => tokens.peek(1).text === 'data' && tokens.peek(2).text === '(';
  while (tokens.sees('.', '->', '[') && !seesData()) {
    const { type, name } = operand;
    if (type.kind === 'unknown') throw new Fault(type.fault);
    if (tokens.accept('[')) {
      const element = variables.get(`[${tokens.peek().text}]`);
      const index = element ? tokens.take() && undefined : readSize(parser);
      tokens.expect(']');
      if (type.kind !== 'array' && type.kind !== 'list') throw unreadable(at);
      if (index === undefined) operand = { ...operand, countedBy: '[]' };
      else
        step(index, type.kind === 'array' ? arrayOf(type.of, type.dimensions.slice(1)) : type.of);
      continue;
    }
    const field = (tokens.take(), tokens.takeName());
    if (
      elementIn(type, unit.target) &&
      /^size(_s)?$/.test(field.text) &&
      tokens.acceptAll('(', ')')
    ) {
      const size = integerOf(field.text === 'size_s', unit.target.pointer, unit.target);
      return { at, name: `${name}_size`, type: size, sizeOf: name };
    }
    const member =
      type.kind === 'record' && !operand.countedBy ? memberOf(type, field.text) : undefined;
    if (!member)
      throw type.kind === 'record' && type.fault ? new Fault(type.fault) : unreadable(field);
    step(field.text, member.type, member.unit);
  }
  return operand;
}

/** Reads `(&v.x, sizeof(v.x))`: the memory of a value, of a struct's head or of a container's elements. */
export function readBlock(parser: Parser, variables: Variables): Operand {
  const { tokens, unit } = parser;
  tokens.expect('(');
  if (tokens.sees('(')) tokens.skip();
  let operand = tokens.nested(() => readOperand(parser, variables));
  const isData = tokens.acceptAll('.', 'data', '(', ')');
  const element = isData && elementIn(operand.type, unit.target);
  if (isData && !element && operand.type.kind !== 'array') throw unreadable(tokens.peek());
  if (tokens.accept(',')) {
    const at = tokens.peek();
    const after = tokens.fork();
    if (after.accept('sizeof') && after.skip() && after.sees('-'))
      operand = readHead(parser, variables, operand);
    else {
      const { bytes, counts } = readProduct(parser, variables);
      const { size } = imageOf(element || operand.type, operand.at, unit.target);
      if (bytes !== size || counts.join() !== (element ? operand.name : '')) throw unreadable(at);
      if (element) operand = { ...operand, type: element, countedBy: '[]', isWhole: true };
    }
  }
  tokens.expect(')');
  return { ...operand, isRaw: true };
}

/** What a container holds, if its elements lie side by side. */
function elementIn(type: CType, target: Target): CType | undefined {
  if (type.kind === 'list') return type.of;
  return type.kind === 'string' && type.type === 'pibytes'
    ? integerOf(false, 1, target)
    : undefined;
}

/** Reads a size such as `v.items.size() * sizeof(Item)`. `counts` names the containers in it. */
function readProduct(outer: Parser, variables: Variables): { bytes: number; counts: string[] } {
  const ahead = outer.tokens.fork();
  ahead.skipUntil(')');
  if (!ahead.since(outer.tokens.index).some(({ text }) => variables.has(text)))
    return { bytes: readSize(outer), counts: [] };
  const product = { bytes: 1, counts: [] as string[] };
  do {
    const start = outer.tokens.index;
    const at = outer.tokens.peek();
    outer.tokens.skipUntil('*', ')');
    const parser = { ...outer, tokens: outer.tokens.over(outer.tokens.since(start)) };
    const { tokens, unit } = parser;
    if (variables.has(at.text)) product.counts.push(readOperand(parser, variables).sizeOf ?? '?');
    else if (tokens.sees('sizeof'))
      product.bytes *= imageOf(readSizeOf(parser, variables).type, at, unit.target).size;
    else product.bytes *= readSize(parser);
    if (!tokens.sees('') || outer.tokens.since(start).some(({ text }) => /^[-+]$/.test(text)))
      throw unreadable(at);
  } while (outer.tokens.accept('*'));
  return product;
}

/** Reads `sizeof(v.x)` or `sizeof(Type)`, and gives what is measured. */
function readSizeOf(parser: Parser, variables: Variables): Operand {
  const { tokens, grammar } = parser;
  const at = tokens.peek();
  if (!tokens.accept('sizeof')) throw unreadable(at);
  if (!tokens.accept('(')) return readOperand(parser, variables);
  const operand = variables.has(tokens.peek().text)
    ? readOperand(parser, variables)
    : { at, type: grammar.type(parser) };
  tokens.expect(')');
  return operand;
}

/** Reads `sizeof(v) - sizeof(v.items)`. */
function readHead(parser: Parser, variables: Variables, whole: Operand): Operand {
  const { target } = parser.unit;
  const at = parser.tokens.peek();
  const { type } = readSizeOf(parser, variables);
  parser.tokens.expect('-');
  const { name = '' } = readSizeOf(parser, variables);
  const head = type === whole.type && type.kind === 'record' && structHead(type, name, target);
  if (!head || imageOf(head, at, target).align > target.pointer) throw unreadable(at);
  return { ...whole, type: head };
}
