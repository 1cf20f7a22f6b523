import protobuf from 'protobufjs';
import { LogdeckError, toFailure } from '../../errors';
import { MAX_FIELDS } from '../../limits';
import { formatCount } from '../../units';

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g;
const STRUCTURE = /\b(enum|oneof)\s+\w+\s*\{|[{};]|"[^"\n]*"/g;

const parse = (text: string) => protobuf.parse(text, new protobuf.Root(), { keepCase: true });

function faultOf(text: string): string | undefined {
  try {
    parse(text);
    return undefined;
  } catch (error) {
    return toFailure(error).message;
  }
}

/** One `.proto` file, parsed by itself. The parser keeps no lines, so they are found in the text. */
export class ProtoFile {
  readonly root: protobuf.Root;
  readonly imports: string[];
  readonly isProto3: boolean;
  /** The text, with its comments blanked. */
  private readonly code: string;

  /** Throws with the line of a mistake. */
  constructor(
    readonly name: string,
    text: string,
  ) {
    this.code = text
      .replace(/\r\n?/g, '\n')
      .replace(COMMENT_OR_STRING, (part) => (part[0] === '/' ? part.replace(/.+/g, ' ') : part));
    this.isProto3 = /\bsyntax\s*=\s*["']proto3/.test(this.code);
    this.checkWidth();
    try {
      const { root, imports = [], weakImports = [] } = parse(this.code);
      [this.root, this.imports] = [root, [...imports, ...weakImports]];
    } catch (error) {
      throw this.mistake(toFailure(error).message);
    }
  }

  /** `name, line 7`, for the last of `patterns`, each of which is sought after the one before. */
  place(...patterns: string[]): string {
    let at = 0;
    for (const pattern of patterns) at += Math.max(0, this.code.slice(at).search(pattern));
    return this.placeAt(at);
  }

  private placeAt(index: number): string {
    return `${this.name}, line ${this.code.slice(0, index).split('\n').length}`;
  }

  /** The parser's time grows with the square of a message's fields, so they are counted first. */
  private checkWidth(): void {
    const open: { room: number }[] = [];
    for (const { 0: mark, 1: block, index } of this.code.matchAll(STRUCTURE)) {
      const outer = open.at(-1);
      if (mark === '}') open.pop();
      else if (block === 'oneof' && outer) open.push(outer);
      else if (mark.endsWith('{')) open.push({ room: block === 'enum' ? Infinity : MAX_FIELDS });
      else if (mark === ';' && outer && --outer.room < 0) {
        const fault = `A message may have ${formatCount(MAX_FIELDS)} fields`;
        throw new LogdeckError('limit', `${this.placeAt(index)}: ${fault}.`);
      }
    }
  }

  private mistake(fault: string): LogdeckError {
    const [stated, line = this.lineOf(fault)] = / \(line (\d+)\)$/.exec(fault) ?? [''];
    const words = fault
      .replace(stated, '')
      .replace(/^illegal [\w ]+ 'null'.*/, 'The file ends too soon')
      .replace(/^illegal token '(.*)', '(.*)' expected/, '"$2" is missing before "$1"')
      .replace(/^illegal token '(.*)'/, '"$1" does not belong here')
      .replace(/^illegal ([\w ]+) '(.*)'/, '"$2" is no $1')
      .replace(/^duplicate id (\d+)/, 'The number $1 is used twice')
      .replace(/^duplicate name '(.*)'/, 'The name $1 is used twice')
      .replace(/ in (?:Type|Enum|Namespace|Root) ?\.?(.*)/, (_, name) => name && ` in ${name}`)
      .replace(/^[a-z]/, (letter) => letter.toUpperCase());
    return new LogdeckError('profile', `${this.name}, line ${line}: ${words}.`);
  }

  /** The fewest lines from the top that have this fault. */
  private lineOf(fault: string): number {
    const lines = this.code.split('\n');
    let [low, high] = [1, lines.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (faultOf(lines.slice(0, middle).join('\n')) === fault) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
