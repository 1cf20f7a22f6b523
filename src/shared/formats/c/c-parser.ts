import type { LogdeckError } from '../../errors';
import { type Attributes, readAttributes } from './c-attributes';
import { readConstant } from './c-constant';
import { cError, type CToken, type CTokens, isName } from './c-tokens';
import {
  C_TARGETS,
  type CTarget,
  type CType,
  enumOf,
  holderOf,
  INTEGER_WORDS,
  integerNamed,
  integerOf,
  knownTypes,
} from './c-types';
import { layOut, type Member } from './lay-out';

const AGGREGATES = ['struct', 'union', 'class'];
const INTEGER_CONSTANT =
  /^(?:static |inline )*const(?:expr)? (?:(?!float|double|bool)[\w:]+ )+(\w+) = [\w(]/;
const MAX_FAULTS = 200;
const MISSING_TIP = 'Paste its declaration too, above this.';

/** Scopes are not kept apart: `Nav::Pose` is `Pose`. */
const unqualified = (name: string) => name.replace(/^.*::/, '');

/** Reads the declarations that decide the layout of structs, and passes over all others. */
export class CParser {
  readonly types: Map<string, CType>;
  private readonly constants = new Map<string, bigint>();

  constructor(
    private readonly tokens: CTokens,
    private readonly target: CTarget,
  ) {
    this.types = knownTypes(target);
  }

  /** Gives the faults of the declarations that could not be read, and so were left out. */
  file(): LogdeckError[] {
    const faults: LogdeckError[] = [];
    while (!this.tokens.sees('') && faults.length < MAX_FAULTS) {
      const fault = this.tokens.attempt(() => this.declaration());
      if (fault) faults.push(fault);
    }
    if (faults.length === MAX_FAULTS) throw faults[0];
    return faults;
  }

  private declaration(): void {
    const { tokens } = this;
    if (tokens.sees('namespace') || tokens.peek(1).text === '"C"') {
      tokens.skipUntil('{', ';');
      tokens.take();
    } else if (tokens.accept('}', ';') || this.definition()) return;
    else if (tokens.sees(...AGGREGATES, 'enum') && !tokens.seesFunction()) this.members();
    else tokens.skipDeclaration();
  }

  /** Reads a typedef, an alias or an integer constant, if one starts here. */
  private definition(): boolean {
    const { tokens } = this;
    if (tokens.accept('typedef')) {
      for (const { name, type, dimensions } of this.members()) {
        if (name) this.types.set(name, dimensions.length > 0 ? { ...type, dimensions } : type);
      }
    } else if (tokens.sees('using') && tokens.peek(2).text === '=') {
      const [, name] = [tokens.take(), tokens.take(), tokens.take()];
      this.types.set(name.text, this.type());
    } else {
      const head = Array.from({ length: 8 }, (_, ahead) => tokens.peek(ahead).text).join(' ');
      const [, name] = INTEGER_CONSTANT.exec(head) ?? [];
      if (!name) return false;
      tokens.skipUntil('=');
      tokens.take();
      this.constants.set(name, this.constant());
    }
    return true;
  }

  /** A type, and the names declared with it. */
  private members(): Member[] {
    const { tokens } = this;
    const shared = this.attributes();
    const at = tokens.peek();
    const isAnonymous = tokens.peek(1).text === '{' || tokens.peek(1).text === '__attribute__';
    const type = this.type();
    if (tokens.accept(';'))
      return isAnonymous && type.shape.fields ? [{ at, type, dimensions: [] }] : [];
    const members: Member[] = [];
    do members.push(this.declarator(type, shared));
    while (tokens.accept(','));
    tokens.expect(';');
    return members;
  }

  private declarator(base: CType, shared: Attributes): Member {
    const { tokens, target } = this;
    const attributes = this.attributes({ ...shared });
    const isCallback = tokens.accept('(');
    let type = base;
    while (tokens.accept('*', '&')) {
      type = integerOf(false, C_TARGETS[target].pointer, target);
      this.attributes();
    }
    const at = tokens.peek();
    if (!isName(at.text) && at.text !== ':') throw tokens.unexpected('a name');
    const name = tokens.sees(':') ? undefined : tokens.take().text;
    const dimensions: number[] = [];
    while (tokens.accept('[')) {
      dimensions.push(tokens.sees(']') ? 0 : this.size());
      tokens.expect(']');
    }
    if (isCallback) tokens.skipUntil(';');
    const width = tokens.accept(':') ? this.width(type) : undefined;
    this.attributes(attributes);
    if (tokens.sees('=', '{')) tokens.skipUntil(',', ';');
    return {
      at,
      name,
      type,
      dimensions: [...dimensions, ...(type.dimensions ?? [])],
      width,
      ...attributes,
    };
  }

  private width({ size, shape }: CType): number {
    const at = this.tokens.peek();
    const width = this.size();
    if (this.target === 'windows64') {
      throw cError(at, 'Bit fields are laid out as GCC does on Linux, and Windows differs.');
    }
    if (width <= size * 8 && /^[iub]/.test(shape.type ?? '')) return width;
    throw cError(at, `This type cannot hold a bit field of ${width} bits.`);
  }

  private type(): CType {
    const { tokens, target } = this;
    this.attributes();
    if (tokens.sees(...AGGREGATES)) return tokens.nested(() => this.aggregate());
    if (tokens.accept('enum')) return this.enumeration();
    const words: string[] = [];
    while (tokens.sees(...INTEGER_WORDS)) {
      words.push(tokens.take().text);
      this.attributes();
    }
    if (words.length > 0 && tokens.sees('double')) {
      throw cError(tokens.peek(), 'A profile has no type for long double.');
    }
    return words.length > 0 ? integerNamed(words, target) : this.named(tokens.take());
  }

  private named(name: CToken): CType {
    const { tokens, target } = this;
    const type = this.types.get(unqualified(name.text));
    if (type) return type;
    // What a pointer points at takes no room here.
    if (tokens.sees('*') || tokens.peek(1).text === '*') return integerOf(false, 1, target);
    throw cError(name, `The type ${name.text} is not known.`, MISSING_TIP);
  }

  private aggregate(): CType {
    const { tokens } = this;
    const isUnion = tokens.take().text === 'union';
    const attributes = this.attributes();
    const tag = tokens.sees('{') ? undefined : tokens.take();
    tokens.accept('final');
    if (tokens.sees(':')) {
      throw cError(tokens.peek(), 'Base classes are not read.', 'Make the base the first member.');
    }
    if (tag && !tokens.sees('{')) return this.declaredAs(tag);
    tokens.expect('{');
    const members: Member[] = [];
    while (!tokens.sees('}')) {
      if (tokens.sees('virtual'))
        throw cError(tokens.peek(), 'A virtual class is not a plain struct.');
      if (tokens.accept('public', 'private', 'protected', ':', ';')) continue;
      if (!tokens.sees('const') && this.definition()) continue;
      if (tokens.sees('static', 'friend', 'using', 'template') || tokens.seesFunction()) {
        tokens.skipDeclaration();
      } else members.push(...this.members());
    }
    const at = tokens.take();
    const type = layOut({ at, isUnion, members, ...this.attributes(attributes) });
    // Filled in place, for the typedefs that named it while it was only declared.
    return tag ? Object.assign(this.declaredAs(tag), type) : type;
  }

  /** A struct that is not defined yet has no size, which only a member by value needs. */
  private declaredAs(tag: CToken): CType {
    const name = unqualified(tag.text);
    const type = this.types.get(name) ?? { size: NaN, align: 1, weight: 1, shape: {} };
    this.types.set(name, type);
    return type;
  }

  private enumeration(): CType {
    const { tokens, target } = this;
    tokens.accept('class', 'struct');
    const attributes = this.attributes();
    const tag = tokens.sees('{', ':') ? undefined : tokens.take();
    const base = tokens.accept(':') ? tokens.nested(() => this.type()) : undefined;
    if (tag && !tokens.sees('{')) return base ?? this.named(tag);
    tokens.expect('{');
    const labels = new Map<bigint, string>();
    for (let value = 0n; !tokens.accept('}'); value++) {
      const { text } = tokens.take();
      if (tokens.accept('=')) value = this.constant();
      this.constants.set(text, value);
      if (!labels.has(value)) labels.set(value, text);
      if (!tokens.accept(',') && !tokens.sees('}')) throw tokens.unexpected('a comma');
    }
    const { packed } = this.attributes(attributes);
    const type = enumOf(labels, base ?? holderOf([...labels.keys()], packed, target));
    if (tag) this.types.set(tag.text, type);
    return type;
  }

  private attributes(into: Attributes = {}): Attributes {
    return readAttributes(this.tokens, into, () => this.size());
  }

  private size(): number {
    const at = this.tokens.peek();
    const value = this.constant();
    if (value < 0n) throw cError(at, `A size cannot be ${value}.`);
    return Number(value);
  }

  private constant(): bigint {
    const { tokens } = this;
    return readConstant(tokens, (name) => {
      const value = this.constants.get(unqualified(name.text));
      if (value !== undefined) return value;
      if (name.text !== 'sizeof')
        throw cError(name, `${name.text} is not a known constant.`, MISSING_TIP);
      tokens.expect('(');
      const { size, dimensions = [] } = tokens.nested(() => this.type());
      tokens.expect(')');
      return BigInt(dimensions.reduce((a, b) => a * b, size || 0));
    });
  }
}
