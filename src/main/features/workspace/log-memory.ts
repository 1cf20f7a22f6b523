import { existsSync, renameSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { baseName, sortParts } from '../../../shared/binlog/part-name';
import { toFailure } from '../../../shared/errors';
import {
  formatWorkspace,
  mergeWorkspaces,
  type Workspace,
} from '../../../shared/workspace/workspace';
import { saveFile } from '../../engine/files/output';
import type { Session } from '../../engine/session/session';
import { earlierMemory, notePlace } from './moved-logs';
import { currentWorkspace, setUp } from './set-up';
import { memoryFile, readWorkspace, workspaceBeside } from './workspace-files';

const isFile = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isFile();

/** Keeps what is set up around one open log, under the name of its earliest part. */
export class LogMemory {
  /** Whether the log came with a workspace. */
  readonly isRecalled: boolean;
  private firstPart: string;
  private file: string;
  private origin: string;
  /** What it would come back as. Empty while that is not under its present name. */
  private text = '';

  /** Sets the log up as it was left. `paths` is what the user opened. */
  constructor(
    private readonly session: Session,
    paths: string[],
  ) {
    const { files } = session.requireParts();
    [this.firstPart] = files;
    this.file = memoryFile(this.firstPart);
    const imported = paths.map((path) => resolve(path)).find((path) => !files.includes(path));
    this.origin = imported && isFile(imported) ? imported : this.firstPart;

    const own = this.read(this.file);
    const moved = own ? undefined : this.read(earlierMemory(this.origin));
    const remembered = own ?? (moved && this.renamed(moved));
    if (remembered) setUp(session, remembered, 'memory');
    this.isRecalled = remembered !== undefined || this.takeUp(workspaceBeside(this.firstPart));
    if (moved) this.save();
    else this.text = formatWorkspace(currentWorkspace(session));
  }

  save(): void {
    const text = formatWorkspace(currentWorkspace(this.session));
    if (text === this.text) return;
    try {
      saveFile(this.file, text);
      this.text = text;
      this.notePlace();
    } catch (error) {
      const tip = 'Marks and plots will not come back unless you save the workspace as a file.';
      this.session.reports.notify('error', toFailure(error).message, tip);
    }
  }

  /** Lets the log be found again if it is moved. A short one changes its start as it grows. */
  notePlace(): void {
    if (existsSync(this.file)) notePlace({ origin: this.origin, memory: this.file });
  }

  /** With another earliest part it is another log, and gains what that had. */
  followParts(): void {
    const [firstPart] = sortParts(this.session.requireParts().files);
    if (firstPart === this.firstPart) return;
    this.file = memoryFile(firstPart);
    this.origin = this.firstPart = firstPart;
    const other = this.read(this.file);
    if (other) {
      setUp(this.session, mergeWorkspaces(currentWorkspace(this.session), other), 'memory');
    }
    this.text = '';
    this.save();
  }

  /** Marks are tied to their part by its name, which may have changed with the move. */
  private renamed(workspace: Workspace): Workspace {
    const { files } = this.session.requireParts();
    const parts = new Set(workspace.marks.map(({ anchor }) => anchor?.part));
    if (files.length > 1 || parts.size > 1) return workspace;
    const part = baseName(files[0]);
    const marks = workspace.marks.map((mark) =>
      mark.anchor && Number(mark.anchor.offset) === 0
        ? { ...mark, anchor: { ...mark.anchor, part } }
        : mark,
    );
    return { ...workspace, marks };
  }

  /** One that cannot be read is set aside. */
  private read(file: string | undefined): Workspace | undefined {
    if (!file || !existsSync(file)) return undefined;
    try {
      return readWorkspace(file);
    } catch (error) {
      const aside = `${file}.${Date.now()}.unreadable`;
      renameSync(file, aside);
      this.session.reports.notify('warning', toFailure(error).message, `It is kept as ${aside}.`);
      return undefined;
    }
  }

  private takeUp(file: string): boolean {
    if (!existsSync(file)) return false;
    try {
      setUp(this.session, readWorkspace(file), 'file');
      return true;
    } catch (error) {
      this.session.reports.fail(error);
      return false;
    }
  }
}
