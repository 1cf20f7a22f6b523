import type { RecordTest } from '../binlog/cursor';
import { suggest } from '../fields/suggest';
import { parseTime } from '../time';
import { recurrence, RECURRENCES } from './along';
import { bitwiseAnd } from './compare';
import { both, comparing, containing, either, isLiteral, truthOf } from './conditions';
import { FilterError, pinned } from './filter-error';
import { applyFunction, calculate, FUNCTIONS, negate, requireNumbers } from './functions';
import { ANY_ID, type History, type IdTest } from './history';
import { constant, numberLiteral, quantityLiteral, textLiteral } from './literal';
import { movingMean } from './moving-mean';
import { firstField, hasPart, messageOfPath } from './names';
import { isPresent, type Operand, operandOf, type Scope } from './operand';
import { type Expression, isComparison, isLogical, partsOf } from './parse-filter';
import { held, narrowed, type Series } from './series';

export const MEAN_USAGE = 'mean(x, 2s)';
/** Each level doubles the reading. */
const MAX_MEAN_NESTING = 3;

type Call = Extract<Expression, { kind: 'call' }>;

/** The records at which a value is worked out: those of the first message that it names. */
interface Anchor {
  message?: string;
  holds: IdTest;
  /** The path that named it. */
  lead?: Expression;
}

interface Place {
  /** Unset among the conditions of a filter, where each comparison has its own. */
  anchor?: Anchor;
  /** In a series, a comparison of a value that is lacking gives no point; in a filter it is false. */
  isSeries?: boolean;
  means?: number;
}

/** Turns an expression into closures. */
export class Compiler {
  /** A value that is used twice, as the left of `in` is, must keep one history. */
  private readonly values = new Map<Expression, Operand>();

  constructor(
    private readonly scope: Scope,
    private readonly place: Place = {},
  ) {}

  test(node: Expression): RecordTest {
    if (node.kind === '&&' || node.kind === '||') {
      return (node.kind === '&&' ? both : either)(this.test(node.left), this.test(node.right));
    }
    if (node.kind === '!') {
      const test = this.test(node.operand);
      return (record) => !test(record);
    }
    if (isLiteral(node)) {
      const tip = 'Compare it with something, as in id == 7 or data contains "text".';
      throw new FilterError('A value alone is no condition.', node, tip);
    }
    if (this.place.anchor?.message) return this.comparison(node);
    const { history } = this.scope;
    const [anchor, remembered] = [this.anchorOf(node), history.state.length];
    const test = this.at(anchor).comparison(node);
    // What is remembered has a value at the records of any id.
    return history.state.length > remembered
      ? both((record) => anchor.holds(record.id), test)
      : test;
  }

  series(node: Expression): Series {
    const anchor = this.anchorOf(node);
    const { holds } = anchor;
    if (isLogical(node)) {
      const test = this.at({ holds: ANY_ID }).test(node);
      return { ...narrowed(asNumber(test), (record) => holds(record.id)), holds };
    }
    if (node.kind !== 'where') return { ...this.at(anchor, true).value(node), holds };
    const series = this.series(node.left);
    const passes = this.at({ ...this.anchorOf(node.left), lead: undefined }).test(node.right);
    return narrowed(series, (record) => series.holds(record.id) && passes(record));
  }

  private anchorOf(node: Expression): Anchor {
    const lead = firstField(node);
    if (!lead) return this.place.anchor ?? { holds: ANY_ID };
    // This explains a path that is wrong.
    pinned(lead, () => operandOf(lead.text, this.scope));
    const holds = this.scope.decoder?.field(lead.text).holds ?? ANY_ID;
    return { message: messageOfPath(lead.text), holds, lead };
  }

  private at(anchor: Anchor, isSeries = false): Compiler {
    return new Compiler(this.scope, { ...this.place, anchor, isSeries });
  }

  private comparison(node: Expression): RecordTest {
    const { value } = this;
    if (node.kind === 'contains') return containing(node.left, node.right, value);
    if (isComparison(node)) return comparing(node.kind, node.left, node.right, value);
    if (node.kind !== 'in') return truthOf(value(node));
    const is = (how: '==' | '>=' | '<=', to: Expression) => comparing(how, node.left, to, value);
    return node.choices
      .map(({ low, high }) => (high ? both(is('>=', low), is('<=', high)) : is('==', low)))
      .reduce(either);
  }

  private readonly value = (node: Expression, other?: Operand): Operand => {
    if (node.kind === 'number') return pinned(node, () => numberLiteral(node.text, other));
    if (node.kind === 'string') return textLiteral(node.text, other);
    if (node.kind === 'hex') return constant('bytes', NaN, node.bytes);
    const operand = this.values.get(node) ?? this.worked(node);
    this.values.set(node, operand);
    return operand;
  };

  private readonly quantity = (node: Expression): Operand =>
    node.kind === 'number' ? pinned(node, () => quantityLiteral(node.text)) : this.value(node);

  private worked(node: Expression): Operand {
    switch (node.kind) {
      case 'path': {
        const operand = pinned(node, () => operandOf(node.text, this.scope));
        if (!this.isOther(node)) return operand;
        return held({ ...operand, holds: this.anchorOf(node).holds }, this.scope.history);
      }
      case 'where':
        return this.placed(node, this.series(node));
      case 'call':
        return this.call(node);
      case 'minus': {
        const operand = this.value(node.operand);
        return pinned(node, () => negate(operand));
      }
      case '&':
      case '+':
      case '-':
      case '*':
      case '/':
      case '%': {
        const { kind } = node;
        const [a, b] = [this.quantity(node.left), this.quantity(node.right)];
        return pinned(node, () => (kind === '&' ? bitwiseAnd(a, b) : calculate(kind, a, b)));
      }
      default:
        return this.truthValue(node);
    }
  }

  private isOther(node: Expression): boolean {
    return this.anchorOf(node).message !== this.place.anchor?.message;
  }

  private truthValue(node: Expression): Operand {
    const truth = asNumber(this.test(node));
    if (!this.place.isSeries || isLogical(node)) return truth;
    const operands = partsOf(node).flatMap((part) => (isLiteral(part) ? [] : [this.value(part)]));
    return narrowed(truth, (record) => operands.every((operand) => isPresent(operand, record)));
  }

  /** A series within a value: as it is at the anchor's record if that is its own, or else its latest point. */
  private placed(node: Expression, series: Series): Operand {
    const isLeading = this.anchorOf(node).lead === this.place.anchor?.lead;
    const isNarrowed = hasPart(node, ({ kind }) => kind === 'where');
    const isOwn = !this.isOther(node) && (isLeading || !isNarrowed);
    return isOwn ? series : held(series, this.scope.history);
  }

  private call(node: Call): Operand {
    const name = node.name.toLowerCase();
    const rule = FUNCTIONS.get(name);
    if (!rule) return this.placed(node, this.along(name, node));
    const operands = node.operands.map(this.quantity);
    return pinned(node, () => applyFunction(name, rule, operands));
  }

  private along(name: string, node: Call): Series {
    const [of, span, ...more] = node.operands;
    const means = (this.place.means ?? 0) + Number(name === 'mean');
    const compile = (history: History): Series => {
      const series = new Compiler({ ...this.scope, history }, { ...this.place, means }).series(of);
      pinned(of, () => requireNumbers(name, [series]));
      return series;
    };
    const { history } = this.scope;
    const rule = RECURRENCES.get(name);
    if (rule && !span) return recurrence(rule, compile(history), history);
    if (rule) throw new FilterError(`${name} is written ${rule.usage}.`, node);
    if (name !== 'mean') {
      const names = [...FUNCTIONS.keys(), ...RECURRENCES.keys(), 'mean'];
      throw new FilterError(`There is no function ${node.name}.`, node, suggest(name, names));
    }
    const isSpan = span?.kind === 'number' && more.length === 0;
    const window = isSpan ? Number(pinned(span, () => parseTime(span.text))) : 0;
    if (window <= 0)
      throw new FilterError(`mean is written ${MEAN_USAGE}, with a time above 0.`, node);
    if (means > MAX_MEAN_NESTING) {
      throw new FilterError(`mean nests at most ${MAX_MEAN_NESTING} deep.`, node);
    }
    return movingMean(compile, window, history);
  }
}

function asNumber(test: RecordTest): Operand {
  return { kind: 'bool', number: (record) => (test(record) ? 1 : 0) };
}
