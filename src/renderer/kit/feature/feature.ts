import type { ComponentType } from 'react';
import type { Command } from '../commands/command';
import type { ByteSelectionStore } from './byte-selection';
import type { View } from './view';

export interface UserHeaderProps {
  /** The first 64 KiB. */
  bytes: Uint8Array;
  selection: ByteSelectionStore;
}

/** A kind of file that says what a log's payloads mean, and can be dropped on the log. */
export interface DefinitionKind {
  /** In lower case, without a dot. */
  extensions: readonly string[];
  /** Whether `apply` also takes a folder that holds such files. */
  takesFolders?: boolean;
  apply(paths: string[]): Promise<void>;
}

/** What a feature puts into the window's frame. */
export interface Feature {
  commands?: Command[];
  views?: View[];
  definitions?: DefinitionKind[];
  /** In the top bar. */
  Toolbar?: ComponentType;
  /** A `<StartCard>` on the start screen. */
  StartCard?: ComponentType;
  /** A full-width strip under the top bar, with or without a log. */
  Banner?: ComponentType;
  /** `<Section>`s of the inspector, between the record's heading and its bytes. */
  Inspector?: ComponentType;
  /** Above the bytes of a log's user header. */
  UserHeader?: ComponentType<UserHeaderProps>;
  /** In the transport bar. */
  Transport?: ComponentType;
  /** In the status bar, from the right. It is always mounted, so it may just watch the state. */
  Status?: ComponentType;
}
