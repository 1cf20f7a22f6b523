import { MAX_NESTING } from '../../../limits';
import { pastLimit, remark } from '../model/remark';
import type { Doubt, Token } from '../model/token';
import type { Effort } from '../model/tokens';

/** Counting macros, as in `FOR_EACH`, go a level deeper for each argument. */
const MAX_MACRO_DEPTH = 8 * MAX_NESTING;
const MAX_TOKEN_LENGTH = 64 * 1024;

export interface Macro {
  name: Token;
  /** None if it takes no arguments. */
  parameters?: string[];
  isVariadic?: boolean;
  body: Token[];
  doubt?: Doubt;
}

/** Reads what follows `#define`. */
export function defineMacro([name, ...rest]: Token[]): Macro {
  if (rest[0]?.text !== '(' || rest[0].isSpaced) return { name, body: rest };
  const close = rest.findIndex(({ text }) => text === ')');
  const list = rest.slice(1, close).map(({ text }) => text);
  const parameters = list.filter((text) => text !== ',' && text !== '...');
  const isVariadic = list.at(-1) === '...';
  if (isVariadic && (list.at(-2) ?? ',') === ',') parameters.push('__VA_ARGS__');
  return { name, parameters, isVariadic, body: rest.slice(close + 1) };
}

export interface MacroContext {
  find(name: string): Macro | undefined;
  effort: Effort;
}

/** Gives the tokens of a source with its macros expanded, each placed where its macro was used. */
export class Expander {
  /** What comes before the rest of the source, last first. */
  private readonly pending: Token[] = [];
  private gap: Token['gap'];

  constructor(
    private readonly context: MacroContext,
    private readonly source: () => Token | undefined,
    private readonly depth = 0,
  ) {}

  static all(tokens: Token[], context: MacroContext, depth = 0): Token[] {
    let at = 0;
    const expander = new Expander(context, () => tokens[at++], depth);
    const output: Token[] = [];
    for (let token; (token = expander.next());) output.push(token);
    return output;
  }

  next(): Token | undefined {
    for (let token; (token = this.take());) {
      const macro = this.context.find(token.text);
      const body = macro && !this.comesFrom(token) ? this.call(macro, token) : undefined;
      const gap = token.gap ?? this.gap;
      this.gap = body && gap;
      if (!body) return gap ? { ...token, gap } : token;
      if (macro?.doubt && body.length === 0) {
        this.gap ??= { remark: macro.doubt.remark, mayHoldData: true };
      }
      while (body.length > 0) this.pending.push(body.pop()!);
    }
    return undefined;
  }

  private take(): Token | undefined {
    const token = this.pending.pop() ?? this.source();
    if (token) this.context.effort.spend(token);
    return token;
  }

  private comesFrom(token: Token): boolean {
    let depth = 0;
    for (let { origin } = token; origin; origin = origin.outer) {
      if (origin.macro === token.text) return true;
      if (++depth > MAX_MACRO_DEPTH) throw pastLimit(token, 'Macros expand too far here.');
    }
    return false;
  }

  private call(macro: Macro, use: Token): Token[] | undefined {
    if (!macro.parameters) return this.substitute(macro, use, []);
    const open = this.take();
    if (open?.text !== '(') return void (open && this.pending.push(open));
    const values: Token[][] = [[]];
    for (let nesting = 0; ;) {
      const token = this.take();
      if (!token) throw pastLimit(use, `The arguments of ${use.text} never end.`);
      nesting += Number(token.text === '(') - Number(token.text === ')');
      if (nesting < 0) break;
      const isRest = macro.isVariadic && values.length === macro.parameters.length;
      if (token.text === ',' && nesting === 0 && !isRest) values.push([]);
      else values[values.length - 1].push(token);
    }
    const [least, most] = [
      macro.parameters.length - Number(macro.isVariadic),
      macro.parameters.length,
    ];
    const body = this.substitute(macro, use, values);
    if (values.length >= least && values.length <= Math.max(most, 1)) return body;
    const wrong = remark(
      use,
      `${use.text} is given ${values.length} arguments, and takes ${most}.`,
    );
    const doubt = { remark: wrong, hasAlternative: true };
    return [...body, { ...use, text: ';' }].map((token) => ({ ...token, doubt }));
  }

  private substitute(macro: Macro, use: Token, values: Token[][]): Token[] {
    const { parameters = [], body } = macro;
    const origin = { macro: use.text, outer: use.origin };
    const doubt = macro.doubt ?? use.doubt;
    // Spelled out, since a spread that adds keys is many times slower.
    const { file, line, column, comment } = use;
    const own = ({ text, isSpaced }: Token): Token => ({
      file,
      line,
      column,
      comment,
      text,
      isSpaced,
      origin,
      doubt,
      packing: undefined,
    });
    const valueOf = (token?: Token) => {
      const k = parameters.indexOf(token?.text ?? '');
      return k < 0 ? undefined : (values[k] ?? []);
    };
    const output: Token[] = [];
    let wasEmpty = true;
    let optionEnd = -1;
    for (let i = 0; i < body.length; i++) {
      if (i === optionEnd || body[i].text === '##') continue;
      if (body[i].text === '__VA_OPT__') {
        optionEnd = closerOf(body, ++i);
        if (!values[parameters.length - 1]?.length) i = optionEnd;
        continue;
      }
      const isPasted = body[i - 1]?.text === '##';
      const quoted = body[i].text === '#' && valueOf(body[i + 1]);
      const value = valueOf(body[i]);
      let piece = [own(body[i])];
      if (quoted) piece = [{ ...own(body[i++]), text: JSON.stringify(spell(quoted)) }];
      else if (value) {
        const isRaw = isPasted || body[i + 1]?.text === '##';
        piece = (isRaw ? value : this.expandArgument(value, use)).map((token) => ({
          ...token,
          origin: this.context.find(token.text) && this.comesFrom(token) ? token.origin : origin,
          doubt: token.doubt ?? doubt,
        }));
      }
      const last: Token | undefined = isPasted && !wasEmpty ? output.at(-1) : undefined;
      wasEmpty = piece.length === 0 && !last;
      if (last?.text === ',') {
        // GCC's `, ## __VA_ARGS__` drops the comma before an empty list.
        if (piece.length === 0) output.pop();
      } else if (last && piece.length > 0) {
        Object.assign(last, { text: last.text + piece.shift()!.text, origin });
      }
      for (const token of piece) {
        this.context.effort.spend(token);
        output.push(token);
      }
      if ((output.at(-1)?.text.length ?? 0) > MAX_TOKEN_LENGTH) {
        throw pastLimit(use, 'Macros expand too far here.');
      }
    }
    return output;
  }

  private expandArgument(value: Token[], use: Token): Token[] {
    if (this.depth > MAX_MACRO_DEPTH) throw pastLimit(use, 'Macros expand too far here.');
    return Expander.all(value, this.context, this.depth + 1);
  }
}

export function spell(tokens: Token[]): string {
  return tokens.map(({ text, isSpaced }, k) => (k > 0 && isSpaced ? ` ${text}` : text)).join('');
}

function closerOf(tokens: Token[], opener: number): number {
  let at = opener;
  for (let open = 0; at < tokens.length; at++) {
    open += Number(tokens[at].text === '(') - Number(tokens[at].text === ')');
    if (open <= 0) break;
  }
  return at;
}
