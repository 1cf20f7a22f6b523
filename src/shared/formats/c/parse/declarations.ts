import { attempt, Fault, remark } from '../model/remark';
import { isName } from '../model/token';
import { doubtIn } from '../model/tokens';
import { newScope, type Scope, unknown } from '../model/types';
import { readAttributes, skipAttributes } from './attributes';
import { readConstant } from './constants';
import { readType, realigned } from './declarators';
import { headOfFunction, readFunction } from './functions';
import { readName, scopeOf, seesType } from './names';
import type { Grammar, Parser } from './parser';
import { abandon, skipDeclaration, takeUnknownMacro } from './recovery';
import { readTemplate } from './templates';
import { addAlias, readVariables } from './variables';

export const GRAMMAR: Grammar = { declaration, type: readType, constant: readConstant };

/** Reads one declaration. One that cannot be read costs only the types that depend on it. */
function declaration(parser: Parser): void {
  const { tokens, body } = parser;
  const start = tokens.index;
  const first = tokens.peek();
  const members = body?.record.members.length;
  const failed = attempt(() => readDeclaration(parser));
  if (failed instanceof Fault) {
    tokens.index = start;
    abandon(parser, failed.remark);
  }
  if (!body) return;
  const { record } = body;
  if (first.gap?.mayHoldData) record.fault ??= first.gap.remark;
  if (record.members.length !== members) record.fault ??= doubtIn([first], record.at.doubt);
}

function readDeclaration(parser: Parser): void {
  const { tokens } = parser;
  if (tokens.accept(';') || (parser.body && readAccess(parser))) return;
  if (tokens.acceptAll('inline', 'namespace')) return readNamespace(parser, true);
  if (tokens.accept('namespace')) return readNamespace(parser, false);
  if (tokens.sees('extern') && tokens.peek(1).text.startsWith('"')) {
    tokens.index += 2;
    return tokens.sees('{') ? readBlock(parser) : undefined;
  }
  if (tokens.accept('using')) return readUsing(parser);
  if (tokens.sees('template')) return readTemplate(parser);
  if (tokens.accept('static_assert', '_Static_assert')) return readAssertion(parser);
  if (tokens.sees('asm', '__asm', '__asm__')) return skipDeclaration(tokens);
  if (tokens.nested(() => takeUnknownMacro(parser))) return;
  const head = headOfFunction(tokens);
  if (head?.words.has('typedef')) {
    parser.scope.names.set(head.name.text, unknown(remark(head.name, 'A function has no size.')));
  }
  if (head) return readFunction(parser, head);
  return tokens.sees('friend') ? skipDeclaration(tokens) : readVariables(parser);
}

/** `public:`, and Qt's `signals:` and `private slots:`, whose words are free for other uses. */
function readAccess({ tokens, body }: Parser): boolean {
  const { text } = tokens.peek();
  if (!/^(public|protected|private|signals)$/.test(text)) return false;
  if (!tokens.acceptAll(text, ':') && !tokens.acceptAll(text, 'slots', ':')) return false;
  body!.isPublic = !text.startsWith('pr');
  return true;
}

function readBlock(parser: Parser): void {
  const { tokens } = parser;
  tokens.expect('{');
  tokens.nested(() => {
    while (!tokens.sees('') && !tokens.accept('}')) declaration(parser);
  });
}

function readNamespace(parser: Parser, isInline: boolean): void {
  const { tokens } = parser;
  let { scope } = parser;
  skipAttributes(tokens);
  if (tokens.peek(1).text === '=') {
    const [{ text }] = [tokens.take(), tokens.take()];
    const name = readName(parser);
    scope.names.set(text, name.entity ?? unknown(remark(name.at, `${name.text} is not known.`)));
    return;
  }
  const enter = (outer: Scope, name: string) => {
    const known =
      outer.names.get(name) ?? (name === 'std' ? outer.outer?.names.get(name) : undefined);
    if (known?.kind === 'namespace') return known.scope;
    const inner = newScope(outer, isInline ? undefined : name);
    outer.names.set(name, { kind: 'namespace', scope: inner });
    if (isInline) outer.borrowed.push(inner);
    return inner;
  };
  if (isName(tokens.peek().text)) {
    do scope = enter(scope, tokens.takeName().text);
    while (tokens.accept('::'));
  }
  tokens.skipUntil('{', ';');
  readBlock({ ...parser, scope });
}

function readUsing(parser: Parser): void {
  const { tokens, scope } = parser;
  const start = tokens.index;
  const at = tokens.peek();
  const after = tokens.fork();
  after.take();
  skipAttributes(after);
  if (tokens.accept('namespace', 'enum')) {
    const used = scopeOf(readName(parser).entity);
    if (used && !scope.borrowed.includes(used)) scope.borrowed.push(used);
  } else if (after.sees('=')) {
    const type = attempt(() => {
      tokens.take();
      const attributes = readAttributes(parser);
      tokens.expect('=');
      const type = realigned(readType(parser), attributes);
      if (!tokens.sees(';')) throw tokens.unexpected(';');
      const doubt = doubtIn(tokens.since(start), at.doubt);
      return doubt ? unknown(doubt) : type;
    });
    addAlias(parser, at.text, type instanceof Fault ? unknown(type.remark) : type);
  } else {
    tokens.accept('typename');
    const { text, entity } = readName(parser);
    const name = text.replace(/^.*:/, '');
    // In a class this mostly brings in a base's methods or constructors.
    if (entity || !parser.body)
      scope.names.set(name, entity ?? unknown(remark(at, `The type ${text} is not known.`)));
  }
  tokens.skipUntil(';');
}

/** A header's own check of a size that fails here shows that it is meant for another target. */
function readAssertion(parser: Parser): void {
  const at = parser.tokens.peek();
  const list = parser.tokens.skip();
  const inside = { ...parser, tokens: parser.tokens.over(list) };
  const result = attempt(() => readConstant(inside));
  if (result instanceof Fault || result.value || !inside.tokens.sees(',', '')) return;
  const why = remark(
    at,
    'This static_assert fails for the layout that was worked out.',
    'Check the target, and the macros that the build defines.',
  );
  parser.unit.warnings.push(why);
  for (const [k, { text }] of list.entries()) {
    const operand = { ...parser, tokens: parser.tokens.over(list) };
    operand.tokens.index = k + 2;
    const type = text === 'sizeof' && seesType(operand) ? readType(operand) : undefined;
    if (type?.kind === 'record') type.memoryFault ??= why;
  }
}
