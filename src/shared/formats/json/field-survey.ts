import type { Shape } from '../../fields/shape';
import type { ValueKind } from '../../fields/value';
import { MAX_FIELDS } from '../../limits';
import { formatCount } from '../../units';
import { isNumber, NEXT, STRIDE, type Tape, Type, TYPE } from './tape';
import { kindOf } from './tape-codec';

/** Where records differ, a field has the latest of these that any of them gives it. */
const KINDS = ['text', 'bool', 'integer', 'int64', 'uint64', 'float64', 'group'] as const;
const RANKS = new Map<string | undefined, number>(KINDS.map((kind, rank) => [kind, rank]));
const [INTEGER, GROUP] = [KINDS.indexOf('integer'), KINDS.indexOf('group')];
const MAX_WARNINGS = 10;
/** Noise can make a list of one number, or the reverse, but hardly this often in a row. */
const RECORDS_TO_CHANGE = 3;

/** What the records so far have shown. Plain data, from which a survey goes on. */
export interface Surveyed {
  /** A number that has been whole so far is an `integer` here. */
  fields: Shape[];
  warnings: string[];
}

/** The fields as users get them: whether a number has shown a fraction yet makes no difference. */
export function fieldsOf(shapes: Shape[]): Shape[] {
  return shapes.map((shape) => {
    if (shape.kind === 'group') return { ...shape, fields: fieldsOf(shape.fields) };
    return {
      ...shape,
      unit: shape.unit || undefined,
      kind: shape.kind === 'integer' ? 'float64' : shape.kind,
    };
  });
}

class Field {
  rank = -1;
  /** The longest array; Infinity for one of arrays, whose values no path reaches. */
  count = 0;
  /** '' once two have been seen. */
  unit?: string;
  readonly members = new Map<string, Field>();
  /** The visit to its group in which it was last met. */
  visit = 0;
  /** The latest records in a row that had a list for its one number, or the reverse. */
  against = 0;
}

/** Gathers the names and kinds of the values on one tape after another, in the order first seen. */
export class FieldSurvey {
  private readonly top = new Field();
  private readonly warnings: Set<string>;
  private fields = 0;
  private visits = 0;

  constructor(
    private readonly tape: Tape,
    { fields = [], warnings = [] }: Partial<Surveyed> = {},
  ) {
    this.warnings = new Set(warnings);
    this.restore(this.top, fields);
  }

  get result(): Surveyed {
    return { fields: shapesOf(this.top), warnings: [...this.warnings] };
  }

  /** Takes in what the tape holds now. */
  add(): void {
    this.members(this.top, 0, this.tape.size);
  }

  warn(warning: string): void {
    if (this.warnings.size < MAX_WARNINGS) this.warnings.add(warning);
  }

  forget(name: string): void {
    if (this.top.members.delete(name)) this.fields--;
  }

  private restore(group: Field, shapes: Shape[]): void {
    for (const shape of shapes) {
      const field = new Field();
      [field.rank, field.unit] = [RANKS.get(shape.kind) ?? -1, shape.unit];
      field.count = shape.count === 'varies' ? Infinity : (shape.count ?? 0);
      if (shape.kind === 'group') this.restore(field, shape.fields);
      group.members.set(shape.name, field);
      this.fields++;
    }
  }

  private members(group: Field, from: number, to: number): void {
    const { tape } = this;
    const visit = ++this.visits;
    /** Made only for a group in which a name comes twice. */
    let names;
    for (let at = from; at < to; at = tape.entries[at + NEXT]) {
      let name = tape.keyOf(at);
      let field = group.members.get(name);
      if (!names && (field?.visit === visit || (from === 0 && name === tape.reserved))) {
        names = tape.namesIn(from === 0);
        for (let before = from; before < at; before = tape.entries[before + NEXT])
          names.take(tape.keyOf(before));
      }
      if (names) field = group.members.get((name = names.take(name)));
      if (!field && this.fields >= MAX_FIELDS) {
        this.warnings.add(TOO_MANY);
        continue;
      }
      if (!field) {
        group.members.set(name, (field = new Field()));
        this.fields++;
      }
      field.visit = visit;
      if (this.keepsForm(field, name, tape.entries[at + TYPE])) this.value(field, name, at);
    }
  }

  /** A field is one number or a list, as it was first, until the records have turned to the other. */
  private keepsForm(field: Field, name: string, type: number): boolean {
    const { count, rank } = field;
    const differs =
      count > 0 ? isNumber(type) : type === Type.array && rank >= INTEGER && rank !== GROUP;
    if (differs) {
      this.warn(
        `${name} comes both as one number and as several. Filters, plots and columns take only the usual form.`,
      );
      if (++field.against < RECORDS_TO_CHANGE) return false;
      field.count = 0;
    }
    field.against = 0;
    return true;
  }

  private value(field: Field, name: string, entry: number, isElement = false): void {
    const { tape } = this;
    const { entries } = tape;
    const type = entries[entry + TYPE];
    if (type === Type.group) {
      field.rank = GROUP;
      this.members(field, entry + STRIDE, entries[entry + NEXT]);
    } else if (type === Type.array && isElement) {
      [field.count, field.rank] = [Infinity, Math.max(field.rank, 0)];
    } else if (type === Type.array) {
      let count = 0;
      for (let at = entry + STRIDE; at < entries[entry + NEXT]; at = entries[at + NEXT], count++) {
        this.value(field, name, at, true);
      }
      field.count = Math.max(field.count, count);
    } else {
      const kind = kindOf(tape, entry);
      const rank = kind === 'float64' && type === Type.whole ? INTEGER : (RANKS.get(kind) ?? -1);
      if (rank > field.rank) field.rank = rank;
      const unit = tape.unitOf(entry);
      if (!unit || unit === (field.unit ??= unit) || field.unit === '') return;
      if (!isElement)
        this.warn(
          `${name} comes both in ${field.unit} and in ${unit}. Its numbers are as printed.`,
        );
      field.unit = '';
    }
  }
}

const TOO_MANY = `There are more than ${formatCount(MAX_FIELDS)} fields. The later ones show in their records, but filters, plots and columns lack them.`;

/** What has only been null or empty so far is left out. */
function shapesOf({ members }: Field): Shape[] {
  return [...members].flatMap(([name, field]): Shape | [] => {
    const { rank, count, unit } = field;
    const named = {
      name,
      ...(count > 0 && { count: count === Infinity ? ('varies' as const) : count }),
    };
    if (rank !== GROUP) return rank < 0 ? [] : { ...named, kind: KINDS[rank] as ValueKind, unit };
    const fields = shapesOf(field);
    return fields.length > 0 ? { ...named, kind: 'group', fields } : [];
  });
}
