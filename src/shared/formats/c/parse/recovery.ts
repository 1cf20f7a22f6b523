import { attempt, Fault, type Remark, remark, unknownMacro } from '../model/remark';
import { endsPacking, isName, looksLikeMacro, speaksOfPacking, type Token } from '../model/token';
import type { Tokens } from '../model/tokens';
import { newRecord, unknown } from '../model/types';
import { skipAttributes } from './attributes';
import { headOfFunction, ownName } from './functions';
import { find } from './lookup';
import { CLASS_KEYS, type Parser, SPECIFIERS, TYPE_WORDS } from './parser';
import { headOfClass, tagIn } from './records';

const STARTERS = [
  ...CLASS_KEYS,
  'enum',
  'typedef',
  'namespace',
  'template',
  'using',
  'extern',
  'public',
  'protected',
  'private',
  '}',
  '',
];

/** Passes a declaration that ends with `;` or with a function's body. */
export function skipDeclaration(tokens: Tokens): void {
  let isFunction = false;
  let isClass = false;
  while (!tokens.sees('}', '') && !tokens.accept(';')) {
    isClass ||= tokens.sees(...CLASS_KEYS, 'enum', '=') && !isFunction;
    isFunction ||= tokens.sees('(') && !isClass;
    const isBody = isFunction && tokens.sees('{');
    tokens.skip();
    if (isBody && !tokens.sees(',', '{')) return;
  }
}

/** Passes the declaration that starts here, and marks every type that it names as lost. */
export function abandon(parser: Parser, why: Remark): void {
  const { tokens, scope, unit, body } = parser;
  const start = tokens.index;
  if (attempt(() => skipDeclaration(tokens)) instanceof Fault && !tokens.sees('')) tokens.take();
  if (tokens.index === start && !tokens.sees('')) tokens.take();
  if (body) body.record.fault ??= why;

  const all = tokens.since(start);
  const inside = tokens.over(all);
  const names: Token[] = [];
  let isClass = false;
  while (!inside.sees('')) {
    const head = inside.sees(...CLASS_KEYS) ? attempt(() => headOfClass(inside)) : undefined;
    if (Array.isArray(head)) {
      isClass = true;
      names.push(...[tagIn(head)].filter((tag) => tag !== undefined));
    }
    if (!inside.sees('{')) inside.take();
    else attempt(() => inside.skip());
  }
  if (all.some(({ text }) => text === 'typedef')) {
    const tail = all
      .slice(all.findLastIndex(({ text }) => text === '}') + 1)
      .filter(({ text }) => isName(text));
    const plain = tail.filter(({ text }) => !/^(__|packed$|aligned$)/.test(text));
    const alias = isClass ? tagIn(plain) : plain.findLast(({ text }) => !find(scope, text));
    if (alias) names.push(alias);
    if (alias && !isClass) scope.names.set(alias.text, unknown(why));
  }
  if (!isClass || names.length === 0) return;
  const known = scope.tags.get(names[0].text);
  const record = known?.kind === 'record' ? known : newRecord(names[0], scope);
  Object.assign(record, { isComplete: true, fault: record.fault ?? why });
  for (const { text } of names) {
    if (!record.names.includes(scope.prefix + text)) record.names.push(scope.prefix + text);
    scope.names.set(text, record);
  }
  if (!parser.isInstance) unit.records.add(record);
}

/**
 * Takes a macro that is not known from the start of a declaration, if one stands there. In a class
 * it may declare members; outside, it may pack what follows.
 */
export function takeUnknownMacro(parser: Parser): boolean {
  const { tokens, scope, unit, body } = parser;
  const macro = tokens.peek();
  const { text } = macro;
  const isKeyword = [...STARTERS, ...SPECIFIERS, ...TYPE_WORDS, 'operator', 'decltype'].includes(
    text,
  );
  const after = tokens.fork();
  skipAttributes(after);
  if (!isName(text) || isKeyword || after.index > tokens.index || text === ownName(parser))
    return false;
  if (find(scope, text)) return false;
  after.take();
  const isCall = after.sees('(') && headOfFunction(tokens)?.types.length === 0;
  const operands = isCall ? after.skip() : [];
  const standsAlone =
    looksLikeMacro(text) &&
    after.peek().line > macro.line &&
    !headOfFunction(tokens)?.types.every((type) => type === macro);
  if (!isCall && !standsAlone && !after.sees(...STARTERS, ...TYPE_WORDS, ';')) return false;

  const why = unknownMacro(macro);
  const wrapsClass =
    operands.some(({ text }) => CLASS_KEYS.includes(text)) &&
    operands.some(({ text }) => text === '{');
  if (wrapsClass) {
    abandon(parser, why);
    return true;
  }
  const isBeforeFunction = !isCall && !after.sees(...STARTERS) && headOfFunction(after);
  tokens.index = after.index;
  if (isCall && tokens.sees('{')) tokens.skip();
  if (body) body.record.fault ??= why;
  else if (speaksOfPacking(text))
    unit.suspicion = endsPacking(text) ? undefined : { remark: why, isLikely: true };
  else if (isBeforeFunction) return true;
  else if (isCall || /NAMESPACE|EXTERN_?C|DECLS|(^|_)NS(_|$)/.test(text) || endsPacking(text)) {
    unit.warnings.push({ ...why, message: `${why.message} Whatever it declares is left out.` });
    if (endsPacking(text) && !unit.suspicion?.isLikely) unit.suspicion = undefined;
  } else if (tokens.sees(...CLASS_KEYS, 'enum', 'typedef') && !unit.suspicion?.isLikely) {
    // It may be part of the declaration that follows.
    unit.suspicion = { remark: why, isLikely: true };
    parser.grammar.declaration(parser);
    unit.suspicion = {
      remark: remark(macro, `${why.message} It is taken to leave the packing alone.`, why.tip),
      isLikely: false,
    };
  } else {
    unit.suspicion ??= {
      remark: remark(macro, `${why.message} It is taken to leave the packing alone.`, why.tip),
      isLikely: false,
    };
  }
  return true;
}
