import { integer, readExpression } from '../model/expression';
import { attempt, Fault, type Remark, remark } from '../model/remark';
import { type Doubt, isName, type Token } from '../model/token';
import { Tokens } from '../model/tokens';
import { Expander, type MacroContext } from './macros';

export interface ConditionContext extends MacroContext {
  isDefined(name: string): boolean;
  /** Why a name that is not defined here may yet be defined for the compiler. */
  doubtAbout(name: Token): Remark | undefined;
  hasInclude(operand: Token[]): boolean;
}

interface Branch {
  at: Token;
  /** Its lines count, or it still waits for a branch that holds, or it has had one. */
  state: 'on' | 'waiting' | 'done';
  doubt?: Doubt;
  /** Whether `doubt` is about this `#if`, and not one around it. */
  isDoubted?: boolean;
}

/** The open `#if`s of one file. */
export class Conditions {
  private readonly branches: Branch[] = [];

  constructor(
    private readonly context: ConditionContext,
    private readonly around?: Doubt,
  ) {}

  get isOn(): boolean {
    return (this.branches.at(-1)?.state ?? 'on') === 'on';
  }

  /** Set where the compiler may take another branch than we do. */
  get doubt(): Doubt | undefined {
    return this.branches.length > 0 ? this.branches.at(-1)!.doubt : this.around;
  }

  get unclosed(): Token | undefined {
    return this.branches[0]?.at;
  }

  /** Returns false for a directive that lacks its `#if`. An include guard is never in doubt. */
  apply(directive: Token, rest: Token[], isGuard: boolean): boolean {
    const { text } = directive;
    const opens = text.startsWith('if');
    if (opens) {
      this.branches.push({
        at: directive,
        state: this.isOn ? 'waiting' : 'done',
        doubt: this.doubt,
      });
    }
    const branch = text === 'endif' ? this.branches.pop() : this.branches.at(-1);
    if (!branch || text === 'endif') return Boolean(branch);
    if (!opens && branch.isDoubted) branch.doubt!.hasAlternative = true;
    if (branch.state !== 'waiting') branch.state = 'done';
    else {
      const { holds, doubt } = text === 'else' ? { holds: true } : this.test(directive, rest);
      if (holds) branch.state = 'on';
      if (doubt && !isGuard && !branch.isDoubted) {
        Object.assign(branch, {
          isDoubted: true,
          doubt: { remark: doubt, hasAlternative: !opens },
        });
      }
    }
    return true;
  }

  private test(directive: Token, rest: Token[]): { holds: boolean; doubt?: Remark } {
    const { context } = this;
    let doubt: Remark | undefined;
    const isDefined = (name = directive) => {
      const found = context.isDefined(name.text);
      doubt ??= found ? context.find(name.text)?.doubt?.remark : context.doubtAbout(name);
      return found;
    };
    if (directive.text.endsWith('def')) {
      return { holds: isDefined(rest[0]) !== directive.text.endsWith('ndef'), doubt };
    }
    const value = attempt(() => {
      const written = new Tokens(rest, context.effort, directive);
      const settled: Token[] = [];
      while (!written.sees('')) {
        const token = written.take();
        const operand = () => (written.sees('(') ? written.skip() : [written.take()]);
        if (token.text === 'defined') settled.push(flag(token, isDefined(operand()[0])));
        else if (token.text !== '__has_include') settled.push(token);
        else settled.push(flag(token, context.hasInclude(operand())));
      }
      const expanded = Expander.all(settled, context);
      doubt ??= expanded.find((token) => token.doubt)?.doubt?.remark;
      const tokens = new Tokens(expanded, context.effort, directive);
      const named = () => {
        if (!isName(tokens.peek().text)) return undefined;
        const name = tokens.take();
        const isFlag = isDefined(name) && context.find(name.text)?.name.file === 'built in';
        if (
          name.text === 'defined' ||
          (tokens.sees('(') && tokens.skip() && !/^__/.test(name.text))
        ) {
          doubt ??= remark(name, `#${directive.text} depends on ${name.text}, which is not known.`);
        }
        return integer(BigInt(isFlag), 64, true);
      };
      const result = readExpression(tokens, { intBits: 64, longBits: 64, named });
      if (!tokens.sees('')) throw tokens.unexpected('the end of the line');
      return result.value;
    });
    if (value instanceof Fault) return { holds: false, doubt: value.remark };
    return { holds: value !== 0n, doubt };
  }
}

const flag = (at: Token, value: boolean): Token => ({ ...at, text: value ? '1' : '0' });
