import type { ComponentType } from 'react';
import type { Command } from '../commands/command';
import type { ByteSelectionStore } from './byte-selection';
import type { View } from './view';

export interface UserHeaderProps {
  /** The first 64 KiB. */
  bytes: Uint8Array;
  selection: ByteSelectionStore;
}

/** What a feature puts into the window's frame. */
export interface Feature {
  commands?: Command[];
  views?: View[];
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
