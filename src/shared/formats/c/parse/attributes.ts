import { imageOf } from '../layout/memory';
import { fault, remark } from '../model/remark';
import type { Token } from '../model/token';
import type { Tokens } from '../model/tokens';
import type { Attributes } from '../model/types';
import { readSize } from './constants';
import { seesType } from './names';
import type { Parser } from './parser';

const WITH_ARGUMENTS = [
  '__attribute__',
  '__attribute',
  '__declspec',
  'alignas',
  '_Alignas',
  'PIMETA',
];

/** GCC's attributes that change a layout in ways that we do not follow. It has no others. */
const UNSUPPORTED =
  /^(mode|vector_size|scalar_storage_order|(ms|gcc)_struct|no_unique_address|copy)$/;

const MAX_ALIGNMENT = 2 ** 28;

export function seesAttribute(tokens: Tokens): boolean {
  return (
    tokens.sees('__packed', ...WITH_ARGUMENTS) || (tokens.sees('[') && tokens.peek(1).text === '[')
  );
}

export function skipAttributes(tokens: Tokens): void {
  while (seesAttribute(tokens)) {
    if (tokens.accept(...WITH_ARGUMENTS) && !tokens.sees('(')) continue;
    tokens.skip();
  }
}

/** Reads attributes in all their spellings, and adds to `into` those that change a layout. */
export function readAttributes(parser: Parser, into: Attributes = {}): Attributes {
  const { tokens } = parser;
  while (seesAttribute(tokens)) {
    if (tokens.accept('__packed')) into.packed = true;
    else if (tokens.accept('alignas', '_Alignas'))
      readAlignment(parser, into, parser.unit.target.alignasLimit);
    else if (tokens.accept('PIMETA'))
      into.meta = new Map([...(into.meta ?? []), ...entriesOf(tokens.skip())]);
    else {
      const isSingle = tokens.sees('__declspec');
      tokens.accept(...WITH_ARGUMENTS);
      const outer = tokens.over(tokens.skip());
      readList({ ...parser, tokens: isSingle ? outer : tokens.over(outer.skip()) }, into);
    }
  }
  return into;
}

function readList(parser: Parser, into: Attributes): void {
  const { tokens } = parser;
  while (!tokens.sees('')) {
    const at = tokens.peek();
    const name = at.text.replace(/^__(.+)__$/, '$1');
    tokens.skip();
    if (name === 'packed') into.packed = true;
    else if (UNSUPPORTED.test(name)) throw fault(at, `The attribute ${name} is not supported.`);
    else if (name === 'aligned' || name === 'align') readAlignment(parser, into);
  }
}

function readAlignment(parser: Parser, into: Attributes, limit = Infinity): void {
  const { tokens, grammar, unit } = parser;
  const at = tokens.peek();
  let align = unit.target.greatestAlignment;
  if (tokens.accept('(')) {
    align = tokens.nested(() =>
      seesType(parser) ? imageOf(grammar.type(parser), at, unit.target).align : readSize(parser),
    );
    tokens.expect(')');
  }
  if (align > MAX_ALIGNMENT || align & (align - 1))
    throw fault(at, `An alignment cannot be ${align}.`);
  if (align <= limit) into.aligned = Math.max(into.aligned ?? 1, align);
  else
    unit.warnings.push(
      remark(at, `alignas(${align}) is ignored, as this target's GCC 5 ignores it.`),
    );
}

/** `id=1, no-stream` as keys and values. */
function entriesOf(tokens: Token[]): [string, string][] {
  const entries: [string, string][] = [['', '']];
  let side = 0;
  for (const { text } of tokens) {
    if (text === ',') entries.push(['', '']);
    if (text === ',' || text === '=') side = Number(text === '=');
    else entries[entries.length - 1][side] += text.replace(/^"(.*)"$/, '$1');
  }
  return entries;
}
