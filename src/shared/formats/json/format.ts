import { Body } from '../../fields/body';
import type { Format } from '../../fields/format';
import type { Mistake } from '../../fields/problem';
import { FieldSurvey, fieldsOf, type Surveyed } from './field-survey';
import { type Member, membersSchema, shapeOfMember } from './members';
import { JsonScanner } from './scan-json';
import { Tape } from './tape';
import { type Scanner, tapeCodec } from './tape-codec';

export interface JsonDefinition {
  /** Says that the payloads name their own values, and in which way. */
  values?: 'json' | 'text';
  /** With these, nothing is learned from the log. */
  members?: Member[];
  learned?: Surveyed;
}

/** The keys of other formats, which make no sense beside `values`. */
export function strayKeys(definition: object, ...more: string[]): Mistake[] {
  return ['fields', 'chunks', 'separator', 'terminator', ...more]
    .filter((key) => key in definition)
    .map((key) => ({
      path: [key],
      message: `This message finds its own values, and takes no ${key}`,
    }));
}

function jsonScanner(): Scanner {
  const tape = new Tape();
  const json = new JsonScanner(tape);
  return {
    tape,
    shift: 0,
    scan(bytes, start, end) {
      tape.clear(bytes);
      const hasMark = end - start >= 3 && bytes[start] === 0xef && bytes[start + 1] === 0xbb;
      json.scan(hasMark ? start + 3 : start, end);
    },
  };
}

/** A payload that is one JSON value. */
export const jsonFormat: Format<JsonDefinition> = {
  keys: (z) => ({
    values: z.enum(['json', 'text']).optional(),
    members: membersSchema(z).optional(),
  }),
  reads: ({ values, members }) =>
    values === 'json' || (values === undefined && members !== undefined),
  check(definition) {
    const names = new Set<string>();
    const twice = (definition.members ?? []).flatMap(({ name }, k) =>
      names.size === names.add(name).size
        ? { path: ['members', k, 'name'], message: `Another member is named ${name}` }
        : [],
    );
    return [...strayKeys(definition), ...twice];
  },
  compile: ({ members, learned }, rules) =>
    tapeCodec(
      jsonScanner(),
      new Body(rules, 0),
      members?.map(shapeOfMember) ?? fieldsOf(learned?.fields ?? []),
    ),
  learns: ({ members }) => !members,
  learner({ learned }, rules) {
    const [scanner, body] = [jsonScanner(), new Body(rules, 0)];
    const survey = new FieldSurvey(scanner.tape, learned);
    return {
      add(_id, bytes, start, length) {
        if (!body.find(bytes, start, length)) return;
        scanner.scan(body.bytes, body.start, body.end);
        survey.add();
      },
      result: () => survey.result,
    };
  },
};
