import { EventEmitter } from 'node:events';
import { realpathSync, statSync, unwatchFile, watchFile } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { ProfileChoice } from '../../../shared/api/profiles';
import { Decoder } from '../../../shared/profiles/decoder';
import { type Failure, LogdeckError, toFailure } from '../../../shared/errors';
import {
  editProfile,
  EMPTY_PROFILE,
  type ProfileEdit,
} from '../../../shared/profiles/edit-profile';
import { definitionExtensionOf } from '../../../shared/profiles/definition-extensions';
import { checkOutput, saveFile } from '../../engine/files/output';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';
import { BUILT_IN_PROFILES } from './built-in-profiles';
import { FieldLearning } from './field-learning';
import { type LoadedProfile, openProfile } from './load-profile';

/** The file is polled, since editors save by renaming, which ends a watch on the file itself. */
const POLL_MS = 300;

export function choiceOf(source: string): ProfileChoice {
  const isBuiltIn = BUILT_IN_PROFILES.has(source);
  const isEditable = !isBuiltIn && !definitionExtensionOf(source);
  return {
    source: isBuiltIn ? source : resolve(source),
    title: basename(source),
    isBuiltIn,
    isEditable,
  };
}

/** The profile that the window reads the open log with. It follows its file, and ends with the log. */
class ActiveProfile extends EventEmitter<{ changed: []; checked: [] }> {
  choice?: ProfileChoice;
  decoder?: Decoder;
  private saved?: string;
  /** Why the file could not be read again. The last good profile stays in use meanwhile. */
  failure?: Failure;
  private loaded?: LoadedProfile;
  /** Count the readings that were begun in a worker. Only the last of each kind is used. */
  private readonly turns = { choice: 0, reload: 0 };
  private readonly learning: FieldLearning;

  constructor(private readonly session: Session) {
    super();
    this.learning = new FieldLearning(session, (learned) => {
      this.decoder = new Decoder(learned);
      this.emit('changed');
    });
    session.on('closing', () => void this.choose(undefined));
  }

  /** The profile as YAML or JSON. */
  get text(): string {
    return this.loaded?.text() ?? EMPTY_PROFILE;
  }

  /** Takes a built-in profile's name or a file. If it throws, nothing has changed. */
  use(source: string | undefined): void {
    const choice = source === undefined ? undefined : choiceOf(source);
    this.apply(choice, choice && openProfile(choice.source, choice.title));
  }

  /** As `use`, but a file is read in a worker, since a large definition takes seconds. */
  async choose(source: string | undefined): Promise<void> {
    const turn = ++this.turns.choice;
    if (source === undefined || BUILT_IN_PROFILES.has(source)) return this.use(source);
    const choice = choiceOf(source);
    const loaded = await this.read(choice);
    if (turn === this.turns.choice) this.apply(choice, loaded);
  }

  private async read({ source, title }: ProfileChoice): Promise<LoadedProfile> {
    const { text, ...rest } = await this.session.jobs.run('profiles', 'read', { source, title });
    return { ...rest, text: () => text };
  }

  private apply(choice?: ProfileChoice, loaded?: LoadedProfile): void {
    const [watched, files] = [this.loaded?.files ?? [], loaded?.files ?? []];
    for (const file of watched) if (!files.includes(file)) unwatchFile(file, this.reload);
    for (const file of files) {
      if (!watched.includes(file))
        watchFile(file, { interval: POLL_MS, persistent: false }, this.reload);
    }
    const isSame = this.choice?.source === choice?.source && this.loaded?.text() === loaded?.text();
    this.loaded = loaded;
    this.failure = undefined;
    const problems = loaded?.warnings.map((message) => ({ severity: 'warning' as const, message }));
    this.session.reports.setProblems('profile', problems ?? []);
    if (!isSame) {
      [this.choice, this.decoder] = [choice, loaded && new Decoder(loaded.profile)];
      this.learning.start(loaded?.profile);
      this.emit('changed');
    }
    this.emit('checked');
  }

  /** Saves the profile, with an edit or as it is, and uses the file that was written. */
  save(edit: ProfileEdit | undefined, saveAs?: string): void {
    this.rewrite((text) => (edit ? editProfile(text, edit, this.choice?.title) : text), saveAs);
  }

  /** Whether its text is what was last saved here, and not another program's. */
  get isAsSaved(): boolean {
    return (this.loaded?.written ?? this.text) === this.saved;
  }

  rewrite(change: (text: string) => string, saveAs?: string): void {
    const file = saveAs ?? this.file;
    if (!file) throw new LogdeckError('usage', 'Choose a file to keep the profile in.');
    if (definitionExtensionOf(file)) {
      throw new LogdeckError(
        'usage',
        `${basename(file)} is no name for a profile.`,
        'End it in .yaml.',
      );
    }
    // What has just been changed outside must not be overwritten.
    const stored = this.file && !saveAs ? openProfile(this.file) : undefined;
    const before = stored?.written ?? stored?.text() ?? this.text;
    const text = change(before);
    checkOutput({ file, force: true }, this.session.log.files);
    const existing = statSync(file, { throwIfNoEntry: false });
    saveFile(existing ? realpathSync(file) : file, text, existing?.mode);
    this.saved = text;
    this.use(resolve(file));
  }

  private get file(): string | undefined {
    return this.choice?.isEditable ? this.choice.source : undefined;
  }

  private readonly reload = (): void => {
    const { choice, loaded } = this;
    const turn = ++this.turns.reload;
    const isWanted = (): boolean =>
      turn === this.turns.reload && this.choice?.source === choice?.source;
    if (!choice) return;
    this.read(choice)
      .then(
        (fresh) => {
          // What was saved or read meanwhile may be the newer.
          if (isWanted()) return this.loaded === loaded ? this.apply(choice, fresh) : this.reload();
        },
        (error: unknown) => {
          if (!isWanted()) return;
          this.failure = toFailure(error);
          this.emit('checked');
        },
      )
      .catch(this.session.reports.fail);
  };
}

export const activeProfile = oncePerSession((session) => new ActiveProfile(session));
