import type { ComponentType } from 'react';
import type { State } from '../../../shared/api';
import type { ViewPlace } from '../../../shared/layout/rearrange';

/**
 * Something to look at while a log is open. The frame gives it a tab, which the user can move,
 * maximise and close, and a command that shows it. Its `id` is stored in layouts, so it stays.
 */
export interface View extends ViewPlace {
  title: string;
  /** Mounted only while it is in sight. It has the pane's whole size, and scrolls if it is longer. */
  Content: ComponentType;
  /** Small buttons beside the tabs. */
  Actions?: ComponentType;
  /** Shown in its tab, also while another is in front. */
  count?(state: State): number | undefined;
  /** The width of a top left corner that it leaves free. Alone in a pane, it has its tab there. */
  cornerPx?: number;
}
