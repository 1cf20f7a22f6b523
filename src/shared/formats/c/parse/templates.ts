import { remark } from '../model/remark';
import { isName, type Token } from '../model/token';
import type { Tokens } from '../model/tokens';
import type { Template } from '../model/types';
import { headOfFunction, readFunction } from './functions';
import { find } from './lookup';
import { CLASS_KEYS, type Parser } from './parser';
import { headOfClass, tagIn } from './records';
import { skipDeclaration } from './recovery';

/** Reads from `template` on. A class's or alias's text is kept, to be read for each use. */
export function readTemplate(parser: Parser): void {
  const { tokens, scope } = parser;
  const at = tokens.take();
  const listed = tokens.index;
  if (!tokens.sees('<') || !tokens.skipAngles()) return skipDeclaration(tokens);
  const list = tokens.since(listed).slice(1, -1);
  const parameters = parametersIn(tokens.over(list));
  const isAlias = tokens.sees('using');
  const head = tokens.sees(...CLASS_KEYS) ? headOfClass(tokens) : undefined;
  const name = isAlias ? tokens.peek(1) : head && tagIn(head);
  if (!name) {
    const method = headOfFunction(tokens);
    const names = parameters.map(({ name }) => name);
    return method ? readFunction(parser, method, names) : skipDeclaration(tokens);
  }
  const start = tokens.index + (isAlias ? 3 : 0);
  tokens.skipUntil(';');
  const body = tokens.since(start);
  const earlier = find(scope, name.text, 'template');
  if (body[body.indexOf(name) + 1]?.text === '<' && !isAlias) {
    if (earlier?.kind !== 'template') return;
    earlier.fault ??= remark(name, `${name.text} has a specialisation, and those are not read.`);
    return;
  }
  const template: Template = {
    kind: 'template',
    parameters,
    body,
    isAlias,
    scope,
    instances: new Map(),
  };
  if (list.some(({ text }) => text === '...' || text === 'template')) {
    template.fault = remark(at, `The parameters of ${name.text} are of a kind that is not read.`);
  }
  scope.names.set(name.text, template);
}

function parametersIn(tokens: Tokens): Template['parameters'] {
  const upTo = (...ends: string[]): Token[] => {
    const start = tokens.index;
    while (!tokens.sees(...ends, '')) if (!tokens.sees('<') || !tokens.skipAngles()) tokens.skip();
    return tokens.since(start);
  };
  const parameters: Template['parameters'] = [];
  while (!tokens.sees('')) {
    const isType = tokens.sees('typename', 'class');
    const name = upTo(',', '=').findLast(({ text }) => isName(text))?.text ?? '';
    parameters.push({ name, isType, fallback: tokens.accept('=') ? upTo(',') : undefined });
    tokens.accept(',');
  }
  return parameters;
}
