import { appRequests, type AppState } from './app';
import { captureRequests, type CaptureState } from './capture';
import { demoRequests } from './demo';
import { logsRequests, type LogsState } from './logs';
import { profilesRequests, type ProfilesState } from './profiles';
import { queryRequests, type QueryState } from './query';
import { replayRequests, type ReplayState } from './replay';
import { toolsRequests, type ToolsState } from './tools';
import { viewRequests, type ViewState } from './view';

/** Everything that a window can ask of the engine. */
export const REQUESTS = {
  ...appRequests,
  ...captureRequests,
  ...demoRequests,
  ...logsRequests,
  ...profilesRequests,
  ...queryRequests,
  ...replayRequests,
  ...toolsRequests,
  ...viewRequests,
};

/** Everything that a window is kept told of, in slices that are sent when they change. */
export type State = AppState &
  CaptureState &
  LogsState &
  ProfilesState &
  QueryState &
  ReplayState &
  ToolsState &
  ViewState;
