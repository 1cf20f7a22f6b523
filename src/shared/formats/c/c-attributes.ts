import type { CTokens } from './c-tokens';

export interface Attributes {
  packed?: boolean;
  aligned?: number;
}

const QUALIFIERS = ['const', 'volatile', 'mutable', '__extension__'];

/** Reads qualifiers and attributes, and adds to `into` those that change a layout. */
export function readAttributes(
  tokens: CTokens,
  into: Attributes,
  readSize: () => number,
): Attributes {
  const readAlignment = () => {
    tokens.expect('(');
    into.aligned = Math.max(into.aligned ?? 1, tokens.nested(readSize));
    tokens.expect(')');
  };
  for (;;) {
    if (tokens.accept(...QUALIFIERS)) continue;
    if (tokens.accept('__packed')) into.packed = true;
    else if (tokens.accept('alignas', '_Alignas')) readAlignment();
    else if (tokens.accept('__attribute__')) {
      tokens.expect('(');
      tokens.expect('(');
      while (!tokens.accept(')')) {
        if (tokens.accept('packed', '__packed__')) into.packed = true;
        else if (tokens.accept('aligned', '__aligned__')) readAlignment();
        else tokens.skip();
      }
      tokens.expect(')');
    } else return into;
  }
}
