import type { ProtoReading, TypeTrial } from '../../../shared/api/protos';
import type { Log } from '../../../shared/binlog/log';
import { toFailure } from '../../../shared/errors';
import type { BodyRule } from '../../../shared/fields/body';
import { summarize } from '../../../shared/fields/format-value';
import { fieldsToJson } from '../../../shared/fields/to-json';
import { protobufFormat } from '../../../shared/formats/protobuf/format';
import { sampleIds } from '../../../shared/profiles/from-headers/sample-ids';
import {
  type ProtoMessage,
  protoMessages,
  type TypeChoice,
} from '../../../shared/profiles/proto-messages';
import type { Progress } from '../../../shared/progress';
import { openProtos } from './open-protos';

const TRIED_VALUES = 1000;
const SHOWN_LENGTH = 200;

export interface ChosenProtos {
  files: string[];
  choices: TypeChoice[];
  delimited: boolean;
}

export const chosenMessages = ({ files, choices, delimited }: ChosenProtos): ProtoMessage[] =>
  protoMessages(openProtos(files).catalog, choices, delimited);

/** Lists the files' types, and tries each chosen one on records from all over the log. */
export function tryProtos(
  log: Log,
  { files, choices, delimited, body }: ChosenProtos & { body: BodyRule[] },
  progress: Progress,
): ProtoReading {
  const { catalog, messages: types, warnings } = openProtos(files);
  const samples = choices.length > 0 ? sampleIds(log, progress) : [];
  const trials = choices.map(({ type, ids }) => {
    const own = new Set(ids);
    const payloads = samples.flatMap(({ id, payloads }) => (own.has(id) ? payloads : []));
    try {
      const [message] = protoMessages(catalog, [{ type, ids }], delimited);
      return { type, ...trialOf(message, body, payloads) };
    } catch (error) {
      const { message, tip = '' } = toFailure(error);
      return { type, text: `${message} ${tip}`, isSound: false };
    }
  });
  return { types, warnings, trials };
}

function trialOf(
  message: ProtoMessage,
  body: BodyRule[],
  payloads: Uint8Array[],
): Omit<TypeTrial, 'type'> {
  if (payloads.length === 0) return { text: 'No records in this log', isSound: false };
  const codec = protobufFormat.compile(message, body);
  let text: string | undefined;
  for (const payload of payloads) {
    const { fields, error } = codec.tree(payload, TRIED_VALUES);
    if (error) return { text: error, isSound: false };
    if (Object.keys(fieldsToJson(fields)).length > 0)
      text ??= summarize({ message: message.name, fields }, SHOWN_LENGTH);
  }
  return { text: text ?? 'The records hold none of its fields', isSound: text !== undefined };
}
