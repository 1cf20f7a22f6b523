import type { Entity, Scope } from '../model/types';

/** What a use of a name is after, since a tag, a template and a constant may share it. */
export type Wanted = 'any' | 'tag' | 'template';

const isTemplate = (entity: Entity) => entity.kind.endsWith('template');

/** Finds a name in a scope itself, in its base classes, or in the namespaces that it uses. */
export function findIn(scope: Scope, name: string, wanted: Wanted = 'any'): Entity | undefined {
  const scopes = new Set([scope]);
  for (const { names, tags, borrowed } of scopes) {
    const [first, second] = wanted === 'tag' ? [tags, names] : [names, tags];
    const entity = first.get(name) ?? second.get(name);
    if (entity && (wanted !== 'template' || isTemplate(entity))) return entity;
    for (const other of borrowed) scopes.add(other);
  }
  return undefined;
}

/** Finds a name as seen from a scope: there, or else in those around it. */
export function find(from: Scope, name: string, wanted: Wanted = 'any'): Entity | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
    // PIP's own classes mean what they stream, however its headers or a stub declare them.
    const isGlobal = scope.outer && !scope.outer.outer;
    const library = isGlobal && name.startsWith('PI') ? scope.outer?.names.get(name) : undefined;
    const entity = library ?? findIn(scope, name, wanted);
    if (entity) return entity;
  }
  return undefined;
}

export function globalScope(from: Scope): Scope {
  let scope = from;
  while (scope.outer?.outer) scope = scope.outer;
  return scope;
}
