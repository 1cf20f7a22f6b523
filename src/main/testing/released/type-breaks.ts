// Plain assignability will not do: it refuses a new choice in a result, and any class with a
// private member, yet lets an option vanish. So the two sets of types are walked side by side.

import ts from 'typescript';

const { TypeFlags, SymbolFlags, SignatureKind, ModifierFlags } = ts;

/** Whether users hand a value `in`, get it `out`, or only name its type. */
const OPPOSITE = { in: 'out', out: 'in', named: 'named' };
const OPEN_ENDED = TypeFlags.Object | TypeFlags.Intersection | TypeFlags.Literal;

const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isShaped = ({ flags }) => flags & (TypeFlags.Object | TypeFlags.Intersection);
const isBuiltIn = ({ symbol }) =>
  symbol?.declarations?.some((node) => node.getSourceFile().fileName.includes('node_modules'));
const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional);
const isPublic = (node) =>
  !node ||
  !(
    ts.getCombinedModifierFlags(node) & ModifierFlags.NonPublicAccessibilityModifier ||
    ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')
  );

class Comparison {
  private readonly known = new Map();
  private readonly checker;

  constructor(private readonly program) {
    this.checker = program.getTypeChecker();
  }

  modules(was, now) {
    const { checker } = this;
    const current = this.exportsOf(now);
    return [...this.exportsOf(was)].flatMap(([name, symbol]) => {
      const match = current.get(name);
      if (!match) return [`${name} is gone`];
      const [typeOf, flow] =
        symbol.flags & SymbolFlags.Value
          ? [checker.getTypeOfSymbol, 'out']
          : [checker.getDeclaredTypeOfSymbol, 'named'];
      return this.types(typeOf(symbol), typeOf(match), name, flow);
    });
  }

  private exportsOf(file) {
    const { checker, program } = this;
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const resolved = (symbol) =>
      symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return new Map(checker.getExportsOfModule(module).map((s) => [s.name, resolved(s)]));
  }

  /** Each alternative must still be there. A result may gain choices and variants, but no more. */
  private types(was, now, path, flow) {
    const { checker } = this;
    const lost = membersOf(was)
      .filter((member) => flow !== 'out' || !(member.flags & TypeFlags.Undefined))
      .flatMap((member) => {
        const alike = membersOf(now).filter((other) => !isShaped(other) === !isShaped(member));
        const others = alike.length > 0 ? alike : [now];
        const tries = others.map((other) => this.alternative(member, other, path, flow));
        return tries.sort((a, b) => a.length - b.length)[0];
      });
    const gained = membersOf(now)
      .filter(({ flags }) => flow === 'out' && !(flags & (OPEN_ENDED | TypeFlags.TypeParameter)))
      .filter((member) => !checker.isTypeAssignableTo(member, was))
      .map((member) => `${path} may now be ${checker.typeToString(member)}`);
    return [...lost, ...gained];
  }

  /** Types may hold themselves: a pair that is being compared counts as sound meanwhile. */
  private alternative(was, now, path, flow) {
    if (!isShaped(was)) return this.compare(was, now, path, flow);
    const key = [was.id, now.id, flow].join();
    if (!this.known.has(key)) {
      this.known.set(key, []);
      this.known.set(key, this.compare(was, now, path, flow));
    }
    return this.known.get(key);
  }

  private compare(was, now, path, flow) {
    const { checker } = this;
    if (was === now || was.flags & now.flags & TypeFlags.TypeParameter) return [];
    if (was.target?.typeParameters && was.target === now.target && isBuiltIn(was)) {
      const given = checker.getTypeArguments(now);
      return checker
        .getTypeArguments(was)
        .slice(0, was.target.typeParameters.length)
        .flatMap((argument, k) => this.types(argument, given[k], `${path}[]`, flow));
    }
    if (!isShaped(was) || !isShaped(now) || (isBuiltIn(was) && was.symbol.name !== '__type')) {
      const [from, to] = flow === 'out' && isShaped(was) ? [now, was] : [was, now];
      if (checker.isTypeAssignableTo(from, to)) return [];
      return [`${path} is no longer ${checker.typeToString(was)}`];
    }
    // Users get an instance from the library, also one that they hand back.
    const way = was.symbol?.flags & SymbolFlags.Class ? 'out' : flow;
    return [...this.members(was, now, path, way), ...this.calls(was, now, path, way)];
  }

  private members(was, now, path, flow) {
    const { checker } = this;
    const [before, after] = [was, now].map((type) => {
      const shown = checker.getPropertiesOfType(type).filter((s) => isPublic(s.valueDeclaration));
      return new Map(shown.map((symbol) => [symbol.name, symbol]));
    });
    const changed = [...before].flatMap(([name, symbol]) => {
      if (!after.has(name)) return [`${path}.${name} is gone`];
      const [from, to] = [symbol, after.get(name)].map((s) => checker.getTypeOfSymbol(s));
      return this.types(from, to, `${path}.${name}`, flow);
    });
    const demanded = [...after.values()]
      .filter((symbol) => flow === 'in' && !isOptional(symbol) && !before.has(symbol.name))
      .map(({ name }) => `${path}.${name} is now demanded`);
    const [from, to] = [was, now].map((type) => type.getStringIndexType());
    const indexed = from && (to ? this.types(from, to, `${path}[]`, flow) : [`${path}[] is gone`]);
    return [...changed, ...demanded, ...(indexed ?? [])];
  }

  private calls(was, now, path, flow) {
    return [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) => {
      const [before, after] = [was, now].map((type) =>
        this.checker.getSignaturesOfType(type, kind).filter((s) => isPublic(s.declaration)),
      );
      return before.flatMap((signature) => {
        const tries = after.map((other) => this.signature(signature, other, path, flow));
        return tries.sort((a, b) => a.length - b.length)[0] ?? [`${path}() is gone`];
      });
    });
  }

  private signature(was, now, path, flow) {
    const given = was.parameters.flatMap(({ name }, k) => {
      if (k >= now.parameters.length) return [`${path}(${name}) is gone`];
      const [from, to] = [was, now].map((signature) => signature.getTypeParameterAtPosition(k));
      return this.types(from, to, `${path}(${name})`, OPPOSITE[flow]);
    });
    const isDemanding = flow === 'out' && now.minArgumentCount > was.minArgumentCount;
    const result = was.getReturnType();
    const isIgnored = result.flags & TypeFlags.Void;
    return [
      ...given,
      ...(isDemanding ? [`${path}() demands more arguments`] : []),
      ...(isIgnored ? [] : this.types(result, now.getReturnType(), `${path}()`, flow)),
    ];
  }
}

/** What a program written against the module `was` could trip over in the module `now`. */
export const typeBreaks = (program, was, now) => [
  ...new Set(new Comparison(program).modules(was, now)),
];
