import type { Message, Profile } from '../profiles/profile';
import type { ImportChoices, Sender } from './import-choices';

/** What the files of one import share: the user's choices, the ids, and what there is to tell. */
export class ImportRun {
  /** To be set before the first record is given. */
  userHeader?: Uint8Array;
  readonly notes = new Set<string>();
  readonly warnings = new Set<string>();
  /** The fields that the files define themselves. They make the profile beside the log. */
  readonly messages = new Map<number, Message>();
  /** The built-in profile whose framing was recognised. */
  recognised?: string;
  senders: Sender[] = [];
  /** The first payloads of a capture that no profile framed. */
  readonly unframed: Uint8Array[] = [];
  private readonly ids = new Map<string, number>();
  private readonly taken = new Set<number>();
  private firstFree = 1;

  constructor(
    readonly choices: ImportChoices = {},
    /** The one that `choices` names. */
    readonly profile?: Profile,
  ) {}

  /** One id for a topic or a table in all files: `wanted`, unless something else has that. */
  idOf(key: string, wanted = 1): number {
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    while (this.taken.has(this.firstFree)) this.firstFree++;
    const id = this.taken.has(wanted) ? this.firstFree : wanted;
    this.ids.set(key, id);
    this.reserve(id);
    return id;
  }

  /** Keeps `idOf` from giving out an id that a file states itself. */
  reserve(id: number): void {
    this.taken.add(id);
  }
}
