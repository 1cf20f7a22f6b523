import { attempt, Fault, MISSING_TIP, pastLimit, remark } from '../model/remark';
import { isName, type Token } from '../model/token';
import {
  type Argument,
  type CType,
  type Entity,
  newRecord,
  newScope,
  type Scope,
  type Template,
  unknown,
  unqualified,
} from '../model/types';
import { find, findIn, globalScope, type Wanted } from './lookup';
import { CLASS_KEYS, type Parser, SPECIFIERS, TYPE_WORDS } from './parser';

export interface Name {
  at: Token;
  /** As written, without template arguments. */
  text: string;
  entity?: Entity;
}

/** The scopes of enums, which are types only elsewhere. */
export const enumScopes = new WeakMap<CType, Scope>();

export function scopeOf(entity: Entity | undefined): Scope | undefined {
  if (entity?.kind === 'namespace' || entity?.kind === 'record') return entity.scope;
  return entity?.kind === 'enum' ? enumScopes.get(entity) : undefined;
}

/** Reads and looks up a name such as `::gps::Fix` or `Vec<float>::Size`. */
export function readName(parser: Parser, wanted: Wanted = 'any', isType = true): Name {
  const { tokens } = parser;
  const at = tokens.peek();
  const from = tokens.accept('::') ? globalScope(parser.scope) : parser.scope;
  let look = (name: string, kind: Wanted) => find(from, name, kind);
  for (let text = ''; ; text += '::') {
    const token = tokens.takeName();
    text += token.text;
    let entity = tokens.sees('<') ? look(token.text, 'template') : undefined;
    if (entity) entity = fillIn(parser, entity, { ...token, text });
    else if (!(isType && tokens.sees('<') && tokens.skipAngles()))
      entity = look(token.text, wanted);
    if (!tokens.sees('::') || !isName(tokens.peek(1).text)) return { at, text, entity };
    tokens.take();
    const [outer, scope] = [entity, scopeOf(entity)];
    look = (name, kind) => (outer?.kind === 'unknown' ? outer : scope && findIn(scope, name, kind));
  }
}

function isType(entity: Entity | undefined): entity is CType {
  return entity !== undefined && !/constant|template|namespace/.test(entity.kind);
}

export function typeOf({ at, text, entity }: Name): CType {
  return isType(entity)
    ? entity
    : unknown(remark(at, `The type ${text} is not known.`, MISSING_TIP));
}

/** Whether a type that we know starts here. */
export function seesType(parser: Parser): boolean {
  const tokens = parser.tokens.fork();
  if (tokens.sees(...TYPE_WORDS, ...CLASS_KEYS, ...SPECIFIERS, 'enum')) return true;
  const name = attempt(() => readName({ ...parser, tokens }, 'any', false));
  return !(name instanceof Fault) && isType(name.entity) && name.entity.kind !== 'unknown';
}

function readArgument(parser: Parser, isTypeWanted: boolean | undefined): Argument {
  const { grammar } = parser;
  if (isTypeWanted) return grammar.type(parser);
  return { kind: 'constant', ...grammar.constant(parser, true) };
}

/** Which argument of a built-in template is a number. */
const COUNT_PLACES = new Map([
  ['array', 1],
  ['PIMathVectorT', 0],
]);

/** Reads a template's arguments, and gives the type that they make of it. */
function fillIn(parser: Parser, template: Entity, at: Token): Entity {
  const { tokens } = parser;
  const start = tokens.index;
  const made = attempt(() =>
    tokens.nested(() => {
      const values: Argument[] = [];
      tokens.expect('<');
      while (!tokens.accept('>')) {
        if (values.length > 0) tokens.expect(',');
        const wantsType =
          template.kind === 'template'
            ? template.parameters[values.length]?.isType
            : values.length !== COUNT_PLACES.get(unqualified(at.text));
        values.push(readArgument(parser, wantsType));
      }
      if (template.kind === 'template') return instantiate(parser, template, values, at);
      return template.kind === 'builtin-template' ? template.make(values, at) : undefined;
    }),
  );
  if (!(made instanceof Fault))
    return made ?? unknown(remark(at, `${at.text} cannot take these arguments.`));
  tokens.index = start;
  if (!tokens.skipAngles()) throw made;
  return unknown(made.remark);
}

const MAX_INSTANCES = 1000;
const serials = new WeakMap<Argument, number>();
let lastSerial = 0;

/** Equal for arguments that make the same instance. */
function keyOf(value: Argument): string {
  if (value.kind === 'constant') return `=${value.value}`;
  if (value.kind === 'scalar') return `${value.type} ${value.size} ${value.role}`;
  if (!serials.has(value)) serials.set(value, ++lastSerial);
  return `#${serials.get(value)}`;
}

/** Reads the template's text again, with its parameters standing for `values`. */
function instantiate(
  parser: Parser,
  template: Template,
  values: Argument[],
  at: Token,
): CType | undefined {
  if (template.fault) return unknown(template.fault);
  const key = values.map(keyOf).join();
  if (template.instances.has(key)) return template.instances.get(key);
  if (template.instances.size >= MAX_INSTANCES)
    throw pastLimit(at, 'Templates expand too far here.');
  const scope = newScope(template.scope);
  const over = (list: Token[]): Parser => ({
    ...parser,
    tokens: parser.tokens.over(list),
    scope,
    body: undefined,
    isInstance: true,
  });
  for (const [k, { name, isType, fallback }] of template.parameters.entries()) {
    const value = values[k] ?? (fallback && readArgument(over(fallback), isType));
    if (!value) return undefined;
    scope.names.set(name, value);
  }
  if (!template.isAlias) {
    // Declared first, so that the template can point at itself.
    const tag = at.text.replace(/^.*:/, '');
    const type = { ...newRecord(at, scope, tag), names: [], template };
    scope.tags.set(tag, type);
    template.instances.set(key, type);
  }
  return parser.grammar.type(over(template.body));
}
