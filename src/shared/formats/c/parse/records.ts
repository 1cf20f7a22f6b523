import { MAX_NESTING } from '../../../limits';
import { attempt, Fault, type Remark, remark, unknownMacro } from '../model/remark';
import {
  isName,
  looksLikeAttribute,
  looksLikeExport,
  looksLikeMacro,
  type Token,
} from '../model/token';
import { doubtIn, type Tokens } from '../model/tokens';
import { complete, type CType, newRecord, type RecordType, type Scope } from '../model/types';
import { readAttributes, seesAttribute, skipAttributes } from './attributes';
import { readName, scopeOf, typeOf } from './names';
import type { Parser } from './parser';

/**
 * If a class is defined from here on, the names before its bases or body: its tag, and any
 * macros that are not known.
 */
export function headOfClass(from: Tokens): Token[] | undefined {
  const tokens = from.fork();
  const names: Token[] = [];
  tokens.take();
  for (
    skipAttributes(tokens);
    isName(tokens.peek().text) && names.length < MAX_NESTING;
    skipAttributes(tokens)
  ) {
    const name = tokens.take();
    if (tokens.sees('<')) tokens.skipAngles();
    if (tokens.accept('::') || (name.text === 'final' && names.length > 0)) continue;
    if (tokens.sees('(') && looksLikeMacro(name.text)) tokens.skip();
    names.push(name);
  }
  // `struct Pos origin{0, 0};` defines none.
  const isVariable = names.length > 1 && !names.some(({ text }) => looksLikeMacro(text));
  return tokens.sees('{', ':') && !isVariable ? names : undefined;
}

/** Of several names in a class's head, the one that is no macro. */
export function tagIn(names: Token[]): Token | undefined {
  const likely = names.filter(({ text }) => !looksLikeExport(text) && !looksLikeAttribute(text));
  return likely.findLast(({ text }) => !looksLikeMacro(text)) ?? likely.at(-1) ?? names.at(-1);
}

/** The record that a tag names in this very scope. It is declared now if it is new. */
function declared(scope: Scope, tag: Token): RecordType {
  const known = scope.tags.get(tag.text);
  if (known?.kind === 'record') return known;
  const record = newRecord(tag, scope, tag.text);
  scope.tags.set(tag.text, record);
  return record;
}

/** Reads from `struct`, `class` or `union` on: a definition, or a use of one. */
export function readRecord(parser: Parser): CType {
  const { tokens, scope } = parser;
  const head = headOfClass(tokens);
  if (head) return tokens.nested(() => define(parser, head));
  tokens.take();
  skipAttributes(tokens);
  if (tokens.peek(1).text === ';') return declared(scope, tokens.takeName());
  const name = readName(parser, 'tag');
  return name.entity || name.text.includes(':') ? typeOf(name) : declared(scope, name.at);
}

function define(parser: Parser, head: Token[]): RecordType {
  const { tokens, unit } = parser;
  const start = tokens.index;
  const key = tokens.take();
  const tag = tagIn(head);
  const attributes = {};
  let { scope } = parser;
  const headFault = attempt(() => {
    while (!tokens.sees('{', ':')) {
      if (seesAttribute(tokens)) readAttributes(parser, attributes);
      else if (tokens.peek(1).text !== '::') tokens.skip();
      else {
        const outer = readName({ ...parser, scope, tokens: tokens.over([tokens.take()]) });
        scope = scopeOf(outer.entity) ?? scope;
      }
    }
  });
  tokens.skipUntil('{', ':');
  let repeated: Remark | undefined;
  let record = tag ? declared(scope, tag) : newRecord(key, scope);
  if (tag && (record.isComplete || record.members.length > 0)) {
    // One file cannot define a tag twice, so this one is a macro: `typedef struct WIRE { … } A;`
    if (record.at.file === tag.file && record.at.line !== tag.line && looksLikeMacro(tag.text)) {
      record.fault ??= repeated = unknownMacro(tag);
    }
    scope.tags.delete(tag.text);
    record = declared(scope, tag);
  }
  Object.assign(record, attributes, { at: tag ?? key, isUnion: key.text === 'union' });
  record.fault = headFault instanceof Fault ? headFault.remark : repeated;
  for (const macro of head.filter((name) => name !== tag || looksLikeAttribute(name.text))) {
    if (!looksLikeExport(macro.text)) record.fault ??= unknownMacro(macro);
    else
      record.warnings.push(
        remark(macro, `${macro.text} is not known, and is taken to export the class only.`),
      );
  }
  if (tokens.accept(':')) readBases({ ...parser, scope }, record);
  tokens.expect('{');
  record.fault ??= doubtIn(tokens.since(start), key.doubt);

  const body = { record, isPublic: key.text !== 'class' };
  const inside = { ...parser, scope: record.scope, body };
  while (!tokens.sees('}', '')) parser.grammar.declaration(inside);
  const end = tokens.index;
  const close = tokens.peek();
  if (!tokens.accept('}')) record.fault ??= remark(key, 'Its closing brace is missing.');
  if (close.gap?.mayHoldData) record.fault ??= close.gap.remark;
  const trailing = attempt(() => readAttributes(parser, record));
  if (trailing instanceof Fault) record.fault ??= trailing.remark;
  record.fault ??= doubtIn([...tokens.since(end), tokens.peek()], key.doubt);

  record.pack = close.packing?.limit;
  record.memoryFault ??= close.packing?.fault;
  if (key.packing?.limit !== record.pack && record.members.length > 0) {
    const message = '#pragma pack changes inside it: GCC, which is followed, takes the last value.';
    record.warnings.push(remark(close, message));
  }
  if (unit.suspicion?.isLikely) record.memoryFault ??= unit.suspicion.remark;
  else if (unit.suspicion) record.warnings.push(unit.suspicion.remark);
  unit.latest = complete(record);
  if (!parser.isInstance) unit.records.add(record);
  return record;
}

function readBases(parser: Parser, record: RecordType): void {
  const { tokens } = parser;
  const failed = attempt(() => {
    do {
      skipAttributes(tokens);
      for (
        let at;
        (at = tokens.peek()), tokens.accept('public', 'protected', 'private', 'virtual');
      ) {
        if (at.text === 'virtual')
          record.memoryFault ??= remark(at, 'A virtual base has no fixed place.');
      }
      const name = readName(parser);
      const type = typeOf(name);
      if (type.kind === 'record' && type.isComplete) {
        record.bases.push({ at: name.at, type });
        record.scope.borrowed.push(type.scope);
      } else {
        const message = `The base ${name.text} is not a struct that is defined.`;
        record.fault ??= type.kind === 'unknown' ? type.fault : remark(name.at, message);
      }
      readAttributes(parser, record);
    } while (tokens.accept(','));
    if (!tokens.sees('{')) throw new Fault(unknownMacro(tokens.peek()));
  });
  if (failed instanceof Fault) record.fault ??= failed.remark;
  tokens.skipUntil('{', ';');
}
