import { MAX_NESTING } from '../../../limits';
import { pastLimit, type Remark, remark } from '../model/remark';
import type { Target } from '../model/targets';
import { looksLikeExport, looksLikeMacro, type Packing, type Token } from '../model/token';
import type { Effort } from '../model/tokens';
import { type ConditionContext, Conditions } from './conditions';
import { includeOf, type Includes, isLibraryHeader, type SourceFile } from './includes';
import { predefinedMacros, STAND_INS } from './known-macros';
import { lex } from './lex';
import { defineMacro, Expander, type Macro, spell } from './macros';
import { Pragmas } from './pragmas';

const MAX_INCLUDE_DEPTH = 4 * MAX_NESTING;
/** Names that tell compilers, systems and languages apart: the target settles them. */
const PLATFORM_NAME = /^(_[_A-Z]|Q_(OS|CC|MOC)_|(WIN(32|64|DOWS)|LINUX|MAC_OS|QNX|DOXYGEN|SWIG)$)/;
/** What GCC says of its types, of which only the usual are built in. */
const TYPE_FACT = /^__(SIZEOF_\w+|\w+_(MAX|MIN|WIDTH))__$/;
/** CMake writes these, and they define nothing but the export macros. */
const EXPORT_HEADER = /_export\.h$/i;

interface Frame {
  file: SourceFile;
  next: number;
  conditions: Conditions;
  packing: Packing;
}

function macrosOf(definitions: string[], file: string): Map<string, Macro> {
  const macros = definitions.flatMap((text) => lex(text, file)).map(defineMacro);
  return new Map(macros.map((macro) => [macro.name.text, macro]));
}

/** Whether a line surely declares a method that takes no room. */
function isMethod(words: string[]): boolean {
  const open = words.indexOf('(');
  const isPlain = (word: string) => !/^(virtual|=|alignas)$/.test(word) && !looksLikeMacro(word);
  return open > 0 && words[open + 1] !== '*' && words.slice(0, open).every(isPlain);
}

let standIns: Map<string, Macro> | undefined;

/** Applies includes, macros, conditionals and pragmas as GCC does, and marks what it cannot know. */
export class Preprocessor implements ConditionContext {
  readonly warnings: Remark[] = [];
  /** Those of the headers and of the caller. */
  readonly macros: Map<string, Macro>;
  private readonly predefined: Map<string, Macro>;
  private readonly standIns = (standIns ??= macrosOf(STAND_INS, 'built in'));
  private readonly undefined: Set<string>;
  private readonly frames: Frame[] = [];
  /** The files that have been read, each with the packing that it leaves set, if it does. */
  private readonly seen = new Map<SourceFile, Packing | undefined>();
  /** For each file, the pragmas of the last given file that included it. */
  private readonly rootOf = new Map<SourceFile, Pragmas>();
  private readonly once = new Set<SourceFile>();
  private pragmas = new Pragmas();
  /** The first file that was not found, and may define anything. */
  private missing?: string;
  /** The rest of the current line, last first. */
  private line: Token[] = [];
  private gap: Token['gap'];
  private skippedBraces = 0;

  /** `defines` are written as after `-D`. */
  constructor(
    private readonly includes: Includes,
    readonly effort: Effort,
    private readonly target: Target,
    defines: string[],
    undefines: string[],
  ) {
    const definitions = defines.map((text) =>
      text.includes('=') ? text.replace('=', ' ') : `${text} 1`,
    );
    this.macros = macrosOf(definitions, '-D');
    this.predefined = macrosOf(predefinedMacros(target), 'built in');
    this.undefined = new Set(undefines);
  }

  /** The tokens of each given file in turn, with what it includes. Only macros carry over. */
  *run(): Generator<Token[]> {
    for (const root of this.includes.roots()) {
      if (this.seen.has(root)) continue;
      this.pragmas = new Pragmas();
      this.enter(root);
      const expander = new Expander(this, () => this.nextToken());
      const output: Token[] = [];
      for (let token; (token = expander.next());) {
        if (/^(_Pragma|__pragma)$/.test(token.text)) this.pragmaOperator(token, expander);
        else output.push({ ...token, packing: this.pragmas.packing });
      }
      yield output;
    }
  }

  find(name: string): Macro | undefined {
    // PIP defines its annotation as nothing, and we read it.
    if (name === 'PIMETA') return undefined;
    const own = this.macros.get(name);
    if (own || this.undefined.has(name)) return own;
    return this.predefined.get(name) ?? this.standIns.get(name);
  }

  isDefined(name: string): boolean {
    return this.macros.has(name) || (this.predefined.has(name) && !this.undefined.has(name));
  }

  doubtAbout(name: Token): Remark | undefined {
    const { text } = name;
    const source = /^(QT|PIP)_VERSION/.test(text) ? 'its library' : this.missing;
    if (this.undefined.has(text)) return undefined;
    if (this.target.chipMacros.test(text) || TYPE_FACT.test(text)) {
      const tip = `Settle it with -D ${text}=VALUE or -U ${text}.`;
      return remark(name, `${text} depends on the chip, or on the compiler and its flags.`, tip);
    }
    if (!source || PLATFORM_NAME.test(text)) return undefined;
    const tip = `Give that file's folder with -I, or settle it with -D ${text} or -U ${text}.`;
    return remark(name, `${text} may be defined by ${source}, which was not found.`, tip);
  }

  hasInclude(operand: Token[]): boolean {
    const include = includeOf(operand);
    if (!include) return false;
    return isLibraryHeader(include) || Boolean(this.includes.find(include, operand[0]));
  }

  private enter(file: SourceFile): void {
    const conditions = new Conditions(this, this.frames.at(-1)?.conditions.doubt);
    this.frames.push({ file, next: 0, conditions, packing: this.pragmas.packing });
  }

  private leave({ file, conditions, packing }: Frame): void {
    this.frames.pop();
    if (conditions.unclosed) this.warn(conditions.unclosed, 'This #if has no #endif.');
    const left = this.pragmas.packing;
    // A guard hides a file's pragmas from a later given file, which is compiled on its own.
    if (this.seen.has(file)) this.pragmas.packing = this.leftBy(file) ?? left;
    else this.seen.set(file, left.limit === packing.limit ? undefined : left);
  }

  private leftBy(file: SourceFile): Packing | undefined {
    return this.rootOf.get(file) === this.pragmas ? undefined : this.seen.get(file);
  }

  private nextToken(): Token | undefined {
    while (this.line.length === 0) {
      const frame = this.frames.at(-1);
      if (!frame) return undefined;
      const line = frame.file.lines[frame.next++];
      if (line) this.read(line, frame);
      else {
        this.leave(frame);
        this.rootOf.set(frame.file, this.pragmas);
      }
    }
    const [token, { gap }] = [this.line.pop()!, this];
    const { doubt } = this.frames.at(-1)!.conditions;
    this.gap = undefined;
    return gap || doubt ? { ...token, gap, doubt } : token;
  }

  private read(line: Token[], frame: Frame): void {
    const { conditions } = frame;
    const [hash, directive] = line;
    this.effort.spend(hash);
    if (hash.text === '#' && /^((el)?if(n?def)?|else|endif)$/.test(directive?.text)) {
      const rest = line.slice(2);
      if (!conditions.apply(directive, rest, this.isGuard(line, frame))) {
        this.warn(directive, `#${directive.text} has no #if before it.`);
      }
    } else if (!conditions.isOn) {
      if (conditions.doubt) this.passOver(line, conditions.doubt.remark);
    } else if (hash.text !== '#') this.line = line.toReversed();
    else if (directive) this.command(directive, line.slice(2), frame);
  }

  private isGuard(line: Token[], { file, next }: Frame): boolean {
    const [, , name, value] = file.lines[next] ?? [];
    const isPair =
      file.lines[next]?.[1]?.text === 'define' && line.some(({ text }) => text === name?.text);
    if (!isPair || (value && next > 2)) return false;
    const other = this.macros.get(name.text)?.name.file;
    if (next === 1 && !value && other && other !== file.path && file.lines.length > 4) {
      this.warn(name, `${other} has the same guard, ${name.text}, so this file is not read.`);
    }
    return !value || /_H|INCLUDED/i.test(name.text);
  }

  /** Notes a line that the compiler may see and we do not. */
  private passOver(line: Token[], doubt: Remark): void {
    const words = line.map(({ text }) => text);
    if (words[0] === '#' && words[2] === 'pack') this.pragmas.applyPerhaps(words.slice(2), doubt);
    const redefined =
      words[0] === '#' && /^(define|undef)$/.test(words[1]) && this.macros.get(words[2]);
    if (redefined && !looksLikeExport(words[2])) {
      redefined.doubt ??= { remark: doubt, hasAlternative: true };
    }
    if (words[0] === '#' && words[1] !== 'include') return;
    const isData = this.skippedBraces <= 0 && !isMethod(words) && !/^[{}]$/.test(words[0]);
    for (const word of words) this.skippedBraces += Number(word === '{') - Number(word === '}');
    this.gap = { remark: doubt, mayHoldData: isData || Boolean(this.gap?.mayHoldData) };
  }

  private command(directive: Token, rest: Token[], { file, conditions }: Frame): void {
    const [{ text }, { doubt }] = [directive, conditions];
    if (text === 'error')
      this.warn(directive, `The compiler would stop here: #error ${spell(rest)}`);
    else if (rest.length === 0) return;
    const name = rest[0]?.text;
    if (text === 'define') {
      const isInDoubt = doubt && !looksLikeExport(name);
      const own = isInDoubt ? { ...doubt, hasAlternative: true } : undefined;
      this.macros.set(name, { ...defineMacro(rest), doubt: own });
    } else if (text === 'undef') {
      this.macros.delete(name);
      this.undefined.add(name);
    } else if (text === 'include' || text === 'import') this.include(directive, rest);
    else if (text === 'pragma' && name === 'once') this.once.add(file);
    else if (text === 'pragma') this.pragma(directive, rest);
  }

  private pragma(at: Token, rest: Token[]): void {
    const words = Expander.all(rest, this);
    const doubt =
      this.frames.at(-1)?.conditions.doubt ?? at.doubt ?? words.find((word) => word.doubt)?.doubt;
    const texts = words.map(({ text }) => text);
    this.pragmas.apply(at, texts, doubt?.remark);
  }

  private pragmaOperator(at: Token, expander: Expander): void {
    const operand: Token[] = [];
    for (let open = 0, token; (token = expander.next());) {
      open += Number(token.text === '(') - Number(token.text === ')');
      if (open <= 0) break;
      operand.push(token);
    }
    const words = operand.slice(1);
    const isQuoted = at.text === '_Pragma';
    this.pragma(at, isQuoted ? lex(spell(words).slice(1, -1), at.file).flat() : words);
  }

  private include(at: Token, rest: Token[]): void {
    const include = includeOf(rest) ?? includeOf(Expander.all(rest, this));
    const file = include && this.includes.find(include, at);
    if (file) {
      if (this.frames.length > MAX_INCLUDE_DEPTH) {
        throw pastLimit(at, `Includes are nested more than ${MAX_INCLUDE_DEPTH} deep.`);
      }
      const isOpen = this.frames.filter((frame) => frame.file === file).length > 1;
      if (!this.once.has(file) && !isOpen) return this.enter(file);
      this.pragmas.packing = this.leftBy(file) ?? this.pragmas.packing;
      return void this.rootOf.set(file, this.pragmas);
    }
    if (include && isLibraryHeader(include)) return;
    const name = include?.name ?? spell(rest);
    const missing = remark(at, `${name} was not found.`, 'Give it too, or its folder with -I.');
    if (this.pragmas.includeMissing(name, missing)) return;
    this.warnings.push(missing);
    if (!EXPORT_HEADER.test(name)) this.missing ??= name;
    this.gap = { remark: missing, mayHoldData: true };
  }

  private warn(at: Token, message: string): void {
    this.warnings.push(remark(at, message));
  }
}
