import { appRequests, type AppState } from './app';
import { demoRequests } from './demo';
import { logsRequests, type LogsState } from './logs';
import { viewRequests, type ViewState } from './view';

/** Everything that a window can ask of the engine. */
export const REQUESTS = {
  ...appRequests,
  ...demoRequests,
  ...logsRequests,
  ...viewRequests,
};

/** Everything that a window is kept told of, in slices that are sent when they change. */
export type State = AppState & LogsState & ViewState;
