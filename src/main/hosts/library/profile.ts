import type { Log } from '../../../shared/binlog/log';
import { Decoder } from '../../../shared/profiles/decoder';
import { decodedToJson, type DecodedJson } from '../../../shared/fields/to-json';
import { learnFields, learnsFields } from '../../../shared/profiles/learn-fields';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { loadProfile } from '../../features/profiles/load-profile';
import type { Framing } from './framing';

/** How a stream is framed, and what its payloads mean. */
export class Profile {
  readonly name: string;
  /** For an `Extractor` or a `Recording`. Without a section of its own, each read is a frame. */
  readonly framing: Framing;
  /** @internal */
  readonly decoder: Decoder;

  private constructor(decoder: Decoder) {
    const { name, framing = { mode: 'none' } } = decoder.profile;
    this.name = name;
    this.framing = structuredClone(framing);
    this.decoder = decoder;
  }

  /** A built-in profile by its name, or a YAML or JSON file. */
  static load(nameOrFile: string): Profile {
    return new Profile(new Decoder(loadProfile(nameOrFile)));
  }

  /** From YAML or JSON. */
  static parse(text: string): Profile {
    return new Profile(new Decoder(parseProfile(text)));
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
    return learned === profile ? this : new Profile(new Decoder(learned));
  }
}
