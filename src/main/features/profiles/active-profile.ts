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
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { checkOutput, saveFile } from '../../engine/files/output';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';
import { BUILT_IN_PROFILES } from './built-in-profiles';
import { readProfileText } from './load-profile';

/** The file is polled, since editors save by renaming, which ends a watch on the file itself. */
const POLL_MS = 300;

export function choiceOf(source: string): ProfileChoice {
  const isBuiltIn = BUILT_IN_PROFILES.has(source);
  return { source: isBuiltIn ? source : resolve(source), title: basename(source), isBuiltIn };
}

/** The profile that the window reads the open log with. It follows its file, and ends with the log. */
class ActiveProfile extends EventEmitter<{ changed: []; checked: [] }> {
  choice?: ProfileChoice;
  decoder?: Decoder;
  /** Why the file could not be read again. The last good profile stays in use meanwhile. */
  failure?: Failure;
  /** What `decoder` was made from. */
  text = EMPTY_PROFILE;

  constructor(private readonly session: Session) {
    super();
    session.on('closing', () => this.use(undefined));
  }

  /** Takes a built-in profile's name or a file. If it throws, nothing has changed. */
  use(source: string | undefined): void {
    const choice = source === undefined ? undefined : choiceOf(source);
    const text = choice ? readProfileText(choice.source) : EMPTY_PROFILE;
    const decoder = choice && new Decoder(parseProfile(text, choice.title));
    if (this.file !== choice?.source) {
      if (this.file) unwatchFile(this.file, this.reload);
      if (choice?.isBuiltIn === false) {
        watchFile(choice.source, { interval: POLL_MS, persistent: false }, this.reload);
      }
    }
    const isSame = this.choice?.source === choice?.source && this.text === text;
    this.failure = undefined;
    if (!isSame) {
      [this.choice, this.decoder, this.text] = [choice, decoder, text];
      this.emit('changed');
    }
    this.emit('checked');
  }

  /** Saves the profile, with an edit or as it is, and uses the file that was written. */
  save(edit: ProfileEdit | undefined, saveAs?: string): void {
    const file = saveAs ?? this.file;
    if (!file) throw new LogdeckError('usage', 'Choose a file to keep the profile in.');
    // What has just been changed outside must not be overwritten.
    const before = this.file && !saveAs ? readProfileText(this.file) : this.text;
    const text = edit ? editProfile(before, edit, this.choice?.title) : before;
    checkOutput({ file, force: true }, this.session.log.files);
    const existing = statSync(file, { throwIfNoEntry: false });
    saveFile(existing ? realpathSync(file) : file, text, existing?.mode);
    this.use(resolve(file));
  }

  private get file(): string | undefined {
    return this.choice?.isBuiltIn ? undefined : this.choice?.source;
  }

  private readonly reload = (): void => {
    try {
      this.use(this.file);
    } catch (error) {
      this.failure = toFailure(error);
      this.emit('checked');
    }
  };
}

export const activeProfile = oncePerSession((session) => new ActiveProfile(session));
