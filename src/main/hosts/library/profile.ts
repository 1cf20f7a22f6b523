import type { Log } from '../../../shared/binlog/log';
import { Decoder } from '../../../shared/profiles/decoder';
import { decodedToJson, type DecodedJson } from '../../../shared/fields/to-json';
import { learnFields, learnsFields } from '../../../shared/profiles/learn-fields';
import { openProfile, profileOfText } from '../../features/profiles/load-profile';
import type { Framing } from './framing';

/** How a stream is framed, and what its payloads mean. */
export class Profile {
  readonly name: string;
  /** For an `Extractor` or a `Recording`. Without a section of its own, each read is a frame. */
  readonly framing: Framing;
  /** What is wrong in its definitions and was read past, each with its file and line. */
  readonly warnings: readonly string[];
  /** @internal */
  readonly decoder: Decoder;

  private constructor(decoder: Decoder, warnings: readonly string[]) {
    this.warnings = warnings;
    const { name, framing = { mode: 'none' } } = decoder.profile;
    this.name = name;
    this.framing = structuredClone(framing);
    this.decoder = decoder;
  }

  /** A built-in profile by its name, a YAML or JSON file, or a definition such as a DBC. */
  static load(nameOrFile: string): Profile {
    const { profile, warnings } = openProfile(nameOrFile);
    return new Profile(new Decoder(profile), warnings);
  }

  /** From YAML or JSON. What it includes is looked for in the working folder. */
  static parse(text: string): Profile {
    const { profile, warnings } = profileOfText(text);
    return new Profile(new Decoder(profile), warnings);
  }

  /** As `logdeck profile from-proto`. `ids` gives the record ids of each type, by its name. */
  static async fromProto(
    files: string[],
    ids: Record<string, number[]>,
    options: { includeFolders?: string[]; delimited?: boolean } = {},
  ): Promise<Profile> {
    const { profileFromProtos } = await import('../../features/profiles/open-protos');
    const choices = Object.entries(ids).map(([type, ids]) => ({ type, ids }));
    const { text, warnings } = profileFromProtos(files, choices, options);
    return new Profile(Profile.parse(text).decoder, warnings);
  }

  /**
   * The fields of a record or a frame, as `logdeck cat --format jsonl` prints them; undefined if the
   * profile has no message for its id. Bytes that do not fit give an `error`, never a throw.
   */
  decode({ id, data }: { id: number; data: Uint8Array }): DecodedJson | undefined {
    const decoded = this.decoder.decode(id, data);
    return decoded && decodedToJson(decoded);
  }

  /** @internal */
  learnedFrom(open: () => Log): Profile {
    const { profile } = this.decoder;
    const learned = learnsFields(profile) ? learnFields(open(), profile) : profile;
    return learned === profile ? this : new Profile(new Decoder(learned), this.warnings);
  }
}
