import type { HeaderOptions, Headers } from './headers';
import { listStructs } from './list-structs';
import { attempt, Fault, pastLimit, type Remark } from './model/remark';
import { C_TARGETS } from './model/targets';
import { type Effort, Tokens } from './model/tokens';
import { newScope } from './model/types';
import { GRAMMAR } from './parse/declarations';
import { knownTypes } from './parse/known-types';
import type { Parser, Unit } from './parse/parser';
import { Includes, type ReadHeader } from './preprocess/includes';
import { Expander } from './preprocess/macros';
import { Preprocessor } from './preprocess/preprocessor';

/** The tokens that may be looked at: this many, and so many more for each character read. */
const FREE_STEPS = 500_000;
const STEPS_PER_CHARACTER = 20;
const LONGEST_CONSTANT = 32;

/**
 * Reads C or C++ files and what they include. A struct that cannot be laid out for certain comes
 * back with its fault; only input past a limit throws.
 */
export function importHeaders(
  paths: string[],
  read: ReadHeader,
  options: HeaderOptions = {},
): Headers {
  const { includeFolders = [], defines = [], undefines = [] } = options;
  const target = C_TARGETS[options.target ?? 'linux64'];
  let steps = FREE_STEPS;
  const effort: Effort = {
    depth: 0,
    spend(at) {
      if (--steps < 0) throw pastLimit(at, 'Macros or templates expand too far here.');
    },
  };
  const readAndCount: ReadHeader = (path) => {
    const text = read(path);
    steps += (text?.length ?? 0) * STEPS_PER_CHARACTER;
    return text;
  };
  const includes = new Includes(paths, readAndCount, includeFolders);
  const preprocessor = new Preprocessor(includes, effort, target, defines, undefines);
  const unit: Unit = {
    target,
    records: new Set(),
    afterwards: [],
    enums: [],
    constants: new Map(),
    warnings: [],
  };
  const scope = newScope(knownTypes(target));
  const parser: Parser = { tokens: new Tokens([], effort), scope, unit, grammar: GRAMMAR };
  for (const list of preprocessor.run()) {
    const tokens = parser.tokens.over(list);
    unit.suspicion = undefined;
    while (!tokens.sees('')) GRAMMAR.declaration({ ...parser, tokens });
  }
  for (const work of unit.afterwards.splice(0)) attempt(work);
  return {
    structs: listStructs(parser, options.layout),
    enums: unit.enums.map(({ name, values }) => ({ name, values: numbers(values) })),
    constants: numbers([...macroConstants(preprocessor, parser), ...unit.constants]),
    warnings: distinct([...preprocessor.warnings, ...unit.warnings]),
  };
}

/** Reads one text, such as is pasted. */
export function importHeader(
  text: string,
  options?: HeaderOptions,
  name = 'C declarations',
): Headers {
  return importHeaders([name], (path) => (path === name ? text : undefined), options);
}

function* macroConstants(preprocessor: Preprocessor, parser: Parser): Generator<[string, bigint]> {
  for (const [name, { parameters, body, doubt }] of preprocessor.macros) {
    const mayBeNumber = body.length > 0 && body.length <= LONGEST_CONSTANT;
    if (parameters || doubt || !mayBeNumber || body.some(({ text }) => /^["{;]/.test(text)))
      continue;
    const read = attempt(() => {
      const tokens = parser.tokens.over(Expander.all(body, preprocessor));
      const { value } = GRAMMAR.constant({ ...parser, tokens });
      return tokens.sees('') ? value : undefined;
    });
    if (read !== undefined && !(read instanceof Fault)) yield [name, read];
  }
}

function numbers(entries: [string, bigint][]): Headers['constants'] {
  const all = entries.map(([name, value]) => ({ name, value: Number(value) }));
  return all.filter(({ value }) => Number.isSafeInteger(value));
}

function distinct(remarks: Remark[]): Remark[] {
  return [...new Map(remarks.map((said) => [JSON.stringify(said), said])).values()];
}
