import {
  CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  parseDocument,
  type Scalar,
} from 'yaml';
import { MAX_NESTING } from '../limits';
import { formatCount } from '../units';
import type { Mistake, Problem } from '../fields/problem';

/** Values that stay as typed, where YAML would make a number of `header: 1E10` or `name: 007`. */
const TEXT_KEYS = new Set(['name', 'unit', 'description', 'header', 'footer', 'delimiter']);
const CASELESS_KEYS = new Set(['type', 'mode', 'algorithm']);
/** A level of fields is a list and a map; a few more levels surround the outermost and innermost. */
const MAX_DEPTH = 2 * MAX_NESTING + 4;
/** More than a profile of the greatest size can spell out, so only aliases can reach it. */
const MAX_VALUES = 2_500_000;
/** The library takes a kilobyte for each value, so text denser than any profile is not given to it. */
const MAX_KEYS = 400_000;
/** Every field has these, so the size of the file is their only limit. */
const UNCOUNTED_KEY = /^["']?(name|type)["']?$/;
const MAX_LISTED = 100_000;
/** A key brings at most itself, a value, a comma, a dash and two brackets. */
const TOKENS_PER_KEY = 6;
const BLANK_TOKENS = new Set<string | null>(['space', 'newline', 'comment']);
const MARKERS = new Set([CST.DOCUMENT, CST.FLOW_END, CST.SCALAR]);
/** Text copied from a web page has these, and YAML does not count them as space. */
const NO_BREAK_SPACE = '\u00a0';
/** Below these, a `type` is a name from the user's schema. */
const SCHEMA_KEYS = new Set(['protobuf', 'ros2']);

const TOO_DEEP = `Fields are nested more than ${MAX_NESTING} deep.`;
const TOO_DENSE = `A profile may have ${formatCount(MAX_KEYS)} keys besides name and type, and ${formatCount(MAX_LISTED)} plain values in its lists.`;

const SYNTAX_MESSAGES: Record<string, string> = {
  RESOURCE_EXHAUSTION: TOO_DEEP,
  MULTIPLE_DOCS: 'A file holds one profile, and a second begins here.',
  TAB_AS_INDENT: 'Indent with spaces: YAML allows no tabs there.',
};

/** YAML or JSON text as plain data, which knows the line and column of each of its parts. */
export class YamlSource {
  readonly problems: Problem[] = [];
  readonly data: unknown;
  private readonly lines = new LineCounter();
  private readonly document: Document;
  private readonly anchors = new Map<string, Node>();
  private values = 0;
  private keepsCase = false;

  constructor(text: string) {
    // The library's own check of repeated keys takes quadratic time.
    const options = { lineCounter: this.lines, uniqueKeys: false, prettyErrors: false };
    let runaway = runawayBracket(text);
    const excess = excessValue(text.slice(0, runaway));
    if (excess !== undefined) {
      this.document = parseDocument('');
      this.lines.addNewLine(0);
      for (const { index } of text.slice(0, excess).matchAll(/\n/g))
        this.lines.addNewLine(index + 1);
      this.report(excess, TOO_DENSE);
      return;
    }
    try {
      this.document = parseDocument(
        text.slice(0, runaway).replaceAll(NO_BREAK_SPACE, ' '),
        options,
      );
    } catch (error) {
      // Levels without brackets, such as "- - - -", can overflow the stack of the library's parser.
      if (!(error instanceof RangeError)) throw error;
      this.document = parseDocument('');
      runaway ??= 0;
    }
    if (runaway !== undefined) {
      this.report(runaway, TOO_DEEP);
      return;
    }
    for (const { pos, code, message } of this.document.errors) {
      this.report(pos[0], SYNTAX_MESSAGES[code] ?? `${message}.`);
    }
    if (this.problems.length === 0) this.data = this.convert(this.document.contents, 0);
  }

  /** Goes as far along the path as the text does. */
  locate({ path, message, atKey }: Mistake): Problem {
    let node: unknown = this.document.contents;
    for (const [i, step] of path.entries()) {
      let next: unknown;
      if (isSeq(node)) next = node.items[Number(step)];
      else if (isMap(node)) {
        const pair = node.items.find(({ key }) => keyOf(key) === String(step));
        next = atKey && i === path.length - 1 ? pair?.key : (pair?.value ?? pair?.key);
      }
      if (!isNode(next)) break;
      node = next;
    }
    return this.problemAt(startOf(node), message);
  }

  private convert(node: unknown, depth: number, asText = false): unknown {
    if (!isNode(node) || this.values > MAX_VALUES) return undefined;
    if (++this.values > MAX_VALUES) {
      return this.report(startOf(node), `Aliases make over ${formatCount(MAX_VALUES)} values.`);
    }
    if (depth > MAX_DEPTH) {
      this.values = Infinity;
      return this.report(startOf(node), TOO_DEEP);
    }
    if (isAlias(node)) {
      const target = this.anchors.get(node.source);
      if (target) return this.convert(target, depth, asText);
      return this.report(startOf(node), `No anchor &${node.source} comes before this alias.`);
    }
    if (node.anchor) this.anchors.set(node.anchor, node);
    // A section may be left empty. Anywhere else, taking null for "not given" could hide a slip.
    if (isScalar(node) && node.value === null) return depth <= 1 ? undefined : null;
    if (isScalar(node)) return asText ? textOf(node) : node.value;
    if (isSeq(node)) return node.items.map((item) => this.convert(item, depth + 1, asText));
    const entries = new Map<string, unknown>();
    let merged = {};
    for (const { key, value } of node.items) {
      const name = keyOf(key);
      const isText = asText || name === 'enum' || TEXT_KEYS.has(name);
      const { keepsCase } = this;
      this.keepsCase ||= SCHEMA_KEYS.has(name);
      const converted = this.convert(value, depth + 1, isText);
      this.keepsCase = keepsCase;
      if (entries.has(name)) this.report(startOf(key), `"${name}" is given twice.`);
      if (name === '<<') merged = Object.assign({}, ...[converted].flat().reverse());
      else if (!asText && !keepsCase && CASELESS_KEYS.has(name) && typeof converted === 'string') {
        entries.set(name, converted.toLowerCase());
      } else entries.set(name, converted);
    }
    return { ...merged, ...Object.fromEntries(entries) };
  }

  private report(offset: number, message: string): undefined {
    this.problems.push(this.problemAt(offset, message));
  }

  private problemAt(offset: number, message: string): Problem {
    const { line, col } = this.lines.linePos(offset);
    return { line: Math.max(line, 1), column: Math.max(col, 1), message };
  }
}

/** Where brackets have piled up past all reason. The library would take seconds to find that out. */
function runawayBracket(text: string): number | undefined {
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[[\]{}]/g)) {
    depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
    if (depth > 10 * MAX_DEPTH) return index;
  }
  return undefined;
}

/** Where the text has more keys or listed values than it may. */
export function excessValue(text: string): number | undefined {
  // A listed value is two tokens, with its comma or dash.
  let allowance = 2 * MAX_LISTED;
  if (text.length <= allowance) return undefined;
  let keys = 0;
  let offset = 0;
  let previous = '';
  for (const token of new Lexer().lex(text)) {
    if (MARKERS.has(token)) continue;
    const type = CST.tokenType(token);
    if (type === 'map-value-ind') {
      allowance += TOKENS_PER_KEY;
      if (!UNCOUNTED_KEY.test(previous) && ++keys > MAX_KEYS) return offset;
    } else if (!BLANK_TOKENS.has(type) && --allowance < 0) return offset;
    if (!BLANK_TOKENS.has(type)) previous = token;
    offset += token.length;
  }
  return undefined;
}

const startOf = (node: unknown): number => (isNode(node) && node.range?.[0]) || 0;

function textOf({ value, source }: Scalar): string | undefined {
  return typeof value === 'string' ? value : source || undefined;
}

/** Keys that are whole numbers come out in decimal, with every digit. */
function keyOf(key: unknown): string {
  const text = (isScalar(key) && textOf(key)) || '';
  return /^(\d{1,20}|-\d{1,20}|0x[\da-f]{1,16})$/i.test(text) ? String(BigInt(text)) : text;
}
