import type { TypedMcapRecords } from '@mcap/core';
import type { ImportRun } from '../../../shared/convert/import-run';
import { LogdeckError } from '../../../shared/errors';
import { NameTaker, spellableName } from '../../../shared/fields/distinct-names';
import { readDescriptors } from '../../../shared/formats/protobuf/read-descriptors';
import { readMsg } from '../../../shared/formats/ros2/read-msg';
import { MAX_PROFILE_BYTES } from '../../../shared/limits';
import { type Definition, formatOf } from '../../../shared/profiles/formats';

type Channel = TypedMcapRecords['Channel'];
type Schema = TypedMcapRecords['Schema'];

const MAX_SCHEMA_BYTES = MAX_PROFILE_BYTES;
/** All the definitions, as JSON. As YAML they take up to three times as much, and must fit a profile. */
const MAX_DEFINED_BYTES = MAX_PROFILE_BYTES / 4;
/** A definition is written once, but counts for each topic when the profile is read. */
const MAX_USED_BYTES = 2 * MAX_PROFILE_BYTES;
const MAX_NAMED_TOPICS = 2000;
const MAX_LISTED_TOPICS = 50;
const QUOTED_LENGTH = 200;

/** By the encoding of the messages, and that of their schema. */
const READERS = new Map<string, (schema: Schema) => Definition>([
  ['cdr ros2msg', ({ data, name }) => ({ ros2: readMsg(new TextDecoder().decode(data), name) })],
  ['protobuf protobuf', ({ data, name }) => ({ protobuf: readDescriptors(data, name) })],
]);

const quoted = (text: string): string => JSON.stringify(text.slice(0, QUOTED_LENGTH));

/** How a channel's messages are read, or else why they are not. */
interface Reading {
  definition?: Definition;
  fault?: string;
  /** Alike for those that read alike. */
  key: string;
}

function definitionOf(encoding: string, schema?: Schema): Definition {
  if (encoding === 'json') return { values: 'json' };
  const refuse = (fault: string) => new LogdeckError('profile', fault);
  if (!schema?.encoding) throw refuse('It has no schema.');
  const read = READERS.get(`${encoding} ${schema.encoding}`);
  if (!read)
    throw refuse(`Logdeck does not read ${quoted(encoding)} by ${quoted(schema.encoding)}.`);
  if (schema.data.length > MAX_SCHEMA_BYTES)
    throw refuse(`Its schema is over the limit of ${MAX_SCHEMA_BYTES / 2 ** 20} MiB.`);
  try {
    const definition = read(schema);
    const [mistake] = formatOf(definition).check(definition);
    if (mistake) throw refuse(`${mistake.message}.`);
    return definition;
  } catch (error) {
    if (!(error instanceof LogdeckError)) throw error;
    throw refuse(`Its schema ${quoted(schema.name)} cannot be read. ${error.message}`);
  }
}

/** Gives the topics of an import's files their ids, and their messages in its profile. */
export class McapTopics {
  private static readonly byRun = new WeakMap<ImportRun, McapTopics>();
  private readonly bySchema = new WeakMap<Schema, Map<string, Reading>>();
  /** By their JSON, so that topics of one type share it in the profile. */
  private readonly definitions = new Map<string, Reading>();
  private readonly names = new NameTaker();
  private readonly ids = new Set<number>();
  private definedBytes = 0;
  private usedBytes = 0;

  private constructor(private readonly run: ImportRun) {
    for (const { name } of run.messages.values()) this.names.take(name);
  }

  static of(run: ImportRun): McapTopics {
    const topics = this.byRun.get(run) ?? new McapTopics(run);
    this.byRun.set(run, topics);
    return topics;
  }

  /**
   * `label` tells apart the channels of one file that share a topic. A topic keeps its id in a later
   * file, unless its type has changed. `warning` is for a channel that turns out to have messages.
   */
  add(channel: Channel, label: string, schema?: Schema): { id: number; warning?: string } {
    const { run } = this;
    const topic = quoted(channel.topic);
    const reading = this.readingOf(channel.messageEncoding, schema);
    const id = run.idOf(`topic ${reading.key} ${label}`, channel.id + 1);
    const warning = reading.fault && `The topic ${topic} is not decoded. ${reading.fault}`;
    if (this.ids.has(id)) return { id, warning };
    if (this.ids.add(id).size <= MAX_LISTED_TOPICS)
      run.notes.add(`Id ${id} is the topic ${topic}.`);
    if (this.ids.size > MAX_NAMED_TOPICS || this.usedBytes > MAX_USED_BYTES)
      return { id, warning: 'The profile has no room for all topics; the last have only ids.' };
    this.usedBytes += JSON.stringify(reading.definition ?? '').length;
    run.messages.set(id, {
      id: [id],
      name: this.names.take(spellableName(channel.topic)),
      ...(schema?.name && { description: schema.name.slice(0, QUOTED_LENGTH) }),
      ...reading.definition,
    });
    return { id, warning };
  }

  private readingOf(encoding: string, schema?: Schema): Reading {
    const known = (schema && this.bySchema.get(schema)) ?? new Map<string, Reading>();
    if (schema) this.bySchema.set(schema, known);
    const reading = known.get(encoding) ?? this.read(encoding, schema);
    known.set(encoding, reading);
    return reading;
  }

  private read(encoding: string, schema?: Schema): Reading {
    try {
      const definition = definitionOf(encoding, schema);
      const json = JSON.stringify(definition);
      const known = this.definitions.get(json);
      if (known) return known;
      if (this.definedBytes + json.length > MAX_DEFINED_BYTES)
        return { fault: 'The profile has no room for its schema.', key: '' };
      this.definedBytes += json.length;
      const reading = { definition, key: String(this.definitions.size) };
      this.definitions.set(json, reading);
      return reading;
    } catch (error) {
      if (!(error instanceof LogdeckError)) throw error;
      return { fault: error.message, key: '' };
    }
  }
}
