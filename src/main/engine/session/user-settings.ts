import { EventEmitter } from 'node:events';
import { SETTINGS_VERSION, settingsSchema, type Settings } from '../../../shared/api/settings';
import { StoredFile } from '../files/stored-file';
import { userFolder } from '../files/user-folders';

/** The settings, which all sessions of an engine share. */
export class UserSettings extends EventEmitter<{ changed: [changes: Partial<Settings>] }> {
  private readonly file: StoredFile<Settings>;
  private readonly warnings: string[] = [];

  constructor() {
    super();
    this.setMaxListeners(0);
    const path = userFolder('config', 'settings.json');
    this.file = new StoredFile(path, SETTINGS_VERSION, settingsSchema, (message) =>
      this.warnings.push(message),
    );
  }

  get value(): Settings {
    return this.file.value;
  }

  /** Why the stored settings are not in use, if so. Only the first to ask is told. */
  takeWarnings(): string[] {
    return this.warnings.splice(0);
  }

  /** Changes them without waiting for the disk. The next update saves them. */
  hold(changes: Partial<Settings>): void {
    this.file.value = { ...this.value, ...changes };
    this.emit('changed', changes);
  }

  /** Throws if they cannot be saved. They still hold until the app is closed. */
  update(changes: Partial<Settings>): void {
    try {
      this.file.update(changes);
    } finally {
      this.emit('changed', changes);
    }
  }
}
