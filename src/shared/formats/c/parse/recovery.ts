import { attempt, type Remark, unknownMacro } from '../model/remark';
import { endsPacking, isName, looksLikeMacro, speaksOfPacking, type Token } from '../model/token';
import type { Tokens } from '../model/tokens';
import { type CType, newRecord, unknown } from '../model/types';
import { skipAttributes } from './attributes';
import { headOfFunction, ownName } from './functions';
import { find, globalScope } from './lookup';
import { CLASS_KEYS, type Parser, SPECIFIERS, TYPE_WORDS } from './parser';
import { tagIn } from './records';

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

const KEYWORDS = [...STARTERS, ...SPECIFIERS, ...TYPE_WORDS, 'operator', 'decltype'];

/** Passes a declaration that ends with `;` or with a function's body. */
export function skipDeclaration(tokens: Tokens): void {
  let isFunction = false;
  let isClass = false;
  while (!tokens.sees('}', '') && !tokens.accept(';')) {
    isClass ||= tokens.sees(...CLASS_KEYS, 'enum', 'typedef', '=') && !isFunction;
    isFunction ||= tokens.sees('(') && !isClass;
    const isBody = isFunction && tokens.sees('{');
    tokens.skip();
    if (isBody && !tokens.sees(',', '{')) return;
  }
}

/** Passes the declaration that starts here, and marks every type that it names as lost. */
export function abandon(parser: Parser, cause: Remark): void {
  const { tokens, scope, unit, body } = parser;
  const start = tokens.index;
  attempt(() => skipDeclaration(tokens));
  if (tokens.index === start && !tokens.sees('')) tokens.take();
  const all = tokens.since(start);
  const { head, tail } = namesAround(tokens.over(all));
  const has = (...texts: string[]) => all.some(({ text }) => texts.includes(text));
  const key = head.findLastIndex(({ text }) => [...CLASS_KEYS, 'enum'].includes(text));
  const hasBody = key >= 0 && has('{');
  const tag = hasBody ? tagIn(head.slice(key + 1)) : undefined;
  const isNew = ({ text }: Token) =>
    !KEYWORDS.includes(text) && !find(globalScope(scope).outer!, text);
  const alias = has('typedef') ? tagIn(hasBody ? tail : head.filter(isNew)) : undefined;

  // A name too many is the likely cause of what could not be parsed.
  const isStray = (name: Token) => name !== tag && name !== alias && looksLikeMacro(name.text);
  const macro = [...head, ...tail].find((name) => isStray(name) && isNew(name));
  const why = macro && cause.message.startsWith('Expected') ? unknownMacro(macro) : cause;
  if (body) body.record.fault ??= why;
  const names = [tag, alias].flatMap((name) => name ?? []);
  const isClass = hasBody && head[key].text !== 'enum' && head[key - 1]?.text !== 'enum';
  const parsed = unit.latest;
  let lost: CType = unknown(why);
  if (isClass && names.length > 0) {
    lost =
      parsed && all.includes(parsed.at) && parsed.scope.outer === scope
        ? parsed
        : newRecord(names[0], scope);
    lost.names = [...new Set([...lost.names, ...names.map(({ text }) => scope.prefix + text)])];
    Object.assign(lost, { isComplete: true, fault: lost.fault ?? why });
    if (!parser.isInstance) unit.records.add(lost);
  }
  for (const { text } of names) scope.names.set(text, lost);
  if (tag) scope.tags.set(tag.text, lost);
}

/** The names of a declaration before its bases or its body, and those after the body. */
function namesAround(tokens: Tokens): { head: Token[]; tail: Token[] } {
  const [head, tail]: Token[][] = [[], []];
  attempt(() => {
    let names = head;
    for (skipAttributes(tokens); !tokens.sees(''); skipAttributes(tokens)) {
      if (tokens.sees(':', '=')) names = [];
      if (tokens.sees('{')) names = tail;
      if (isName(tokens.peek().text)) names.push(tokens.peek());
      if (tokens.sees('{', '[')) tokens.skip();
      else tokens.take();
    }
  });
  return { head, tail };
}

/**
 * Takes a macro that is not known from the start of a declaration, if one stands there. In a class
 * it may declare members; outside, it may pack what follows.
 */
export function takeUnknownMacro(parser: Parser): boolean {
  const { tokens, scope, body } = parser;
  const macro = tokens.peek();
  const { text } = macro;
  const isKeyword = KEYWORDS.includes(text);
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
  else if (!isBeforeFunction || speaksOfPacking(text)) suspect(parser, macro, isCall);
  return true;
}

/** Weighs an unknown macro outside any class by its name, and by what comes after it. */
function suspect(parser: Parser, macro: Token, isCall: boolean): void {
  const { tokens, unit } = parser;
  const { text } = macro;
  const why = unknownMacro(macro);
  const taken = (what: string) => ({ ...why, message: `${why.message} ${what}` });
  const mild = { remark: taken('It is taken to leave the layout alone.'), isLikely: false };
  if (speaksOfPacking(text)) {
    unit.suspicion = endsPacking(text) ? undefined : { remark: why, isLikely: true };
    return;
  }
  const isScaffolding = /NAMESPACE|EXTERN_?C|DECLS|(^|_)(NS|END)(_|$)/.test(text);
  if (isCall || isScaffolding) unit.warnings.push(taken('Whatever it declares is left out.'));
  if (unit.suspicion?.isLikely) return;
  if (isScaffolding) unit.suspicion = undefined;
  else if (!tokens.sees(...CLASS_KEYS, 'typedef')) unit.suspicion ??= isCall ? undefined : mild;
  else {
    // It may be a part of the declaration that follows.
    const after = isCall ? unit.suspicion : mild;
    unit.suspicion =
      isCall && tokens.peek().line > macro.line ? mild : { remark: why, isLikely: true };
    parser.grammar.declaration(parser);
    unit.suspicion = after;
  }
}
