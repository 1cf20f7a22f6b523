import { Body } from '../../fields/body';
import type { Format, ValueReader } from '../../fields/format';
import type { Shape } from '../../fields/shape';
import { FieldSurvey, fieldsOf, type Surveyed } from '../json/field-survey';
import { type JsonDefinition, strayKeys } from '../json/format';
import { tapeCodec } from '../json/tape-codec';
import { scalarOf } from '../struct/scalar';
import { isEnding } from './characters';
import { type FirstLine, FirstLineSurvey, PieceSurvey } from './cut-lines';
import { type Headers, HeaderSurvey } from './headers';
import { LineScanner, TEXT } from './scan-line';

/** @public The list of formats names it. */
export interface LinesDefinition extends JsonDefinition {
  learned?: Surveyed & { headers?: Headers; firstLine?: FirstLine };
}

const TEXT_SHAPE: Shape = { name: TEXT, kind: 'text', type: 'text' };

/** Narrows a body to its first line. What a line ending of two bytes left before it is passed. */
function findLine(body: Body, bytes: Uint8Array, start: number, length: number): boolean {
  if (!body.find(bytes, start, length)) return false;
  const { end } = body;
  while (body.start < end && isEnding(body.bytes[body.start])) body.start++;
  for (body.end = body.start; body.end < end && !isEnding(body.bytes[body.end]);) body.end++;
  return true;
}

/** A line of text, and whatever values it holds. */
export const linesFormat: Format<LinesDefinition> = {
  keys: () => ({}),
  reads: ({ values }) => values === 'text',
  check: (definition) => strayKeys(definition, 'members'),
  compile({ learned }, rules) {
    const body = new Body(rules, 0);
    const scanner = new LineScanner(new HeaderSurvey(learned?.headers).usable);
    const values = tapeCodec(scanner, body, fieldsOf(learned?.fields ?? []));
    const decode = scalarOf('text', {}).value;
    const text: ValueReader = {
      extent: Infinity,
      number: () => NaN,
      value: (bytes, start, length) =>
        findLine(body, bytes, start, length) && body.end > body.start
          ? decode(body.bytes, body.start, body.end)
          : undefined,
    };
    return {
      fields: [TEXT_SHAPE, ...values.fields],
      tree(payload, maxValues) {
        const tree = values.tree(payload, maxValues);
        if (!findLine(body, payload, 0, payload.length)) return tree;
        const [start, end] = [body.start + body.shift, body.end + body.shift];
        const value = text.value(payload, 0, payload.length) ?? null;
        return {
          ...tree,
          fields: [{ name: TEXT, kind: 'text', start, end, value }, ...tree.fields],
        };
      },
      reader: (steps) => (steps[0] === TEXT ? text : values.reader(steps)),
    };
  },
  learns: () => true,
  learner({ learned }, rules) {
    const body = new Body(rules, 0);
    const headers = new HeaderSurvey(learned?.headers);
    const scanner = new LineScanner(headers.usable);
    const survey = new FieldSurvey(scanner.tape, learned);
    const firstLine = new FirstLineSurvey(survey, learned?.firstLine);
    const pieces = new PieceSurvey(survey);
    const warn = (warning: string): void => survey.warn(warning);
    return {
      add(id, bytes, start, length) {
        if (!body.find(bytes, start, length)) return false;
        scanner.scan(body.bytes, body.start, body.end);
        const isRenamed = headers.add(id, scanner, warn);
        if (isRenamed) scanner.scan(body.bytes, body.start, body.end);
        pieces.add(id, scanner, body.bytes, body.end);
        if (firstLine.add(scanner)) survey.add();
        return isRenamed;
      },
      result: () => ({ ...survey.result, headers: headers.result, firstLine: firstLine.result }),
    };
  },
};
