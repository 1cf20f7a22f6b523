import { appRequests, type AppState } from './app';
import { captureRequests, type CaptureState } from './capture';
import { convertRequests, type ConvertState } from './convert';
import { demoRequests } from './demo';
import { dropoutsRequests, type DropoutsState } from './dropouts';
import { fieldsRequests } from './fields';
import { guessRequests } from './guess';
import { latestRequests } from './latest';
import { logsRequests, type LogsState } from './logs';
import { marksRequests, type MarksState } from './marks';
import { plotsRequests, type PlotsState } from './plots';
import { profilesRequests, type ProfilesState } from './profiles';
import { filterRequests, type FilterState } from './filter';
import { sharingRequests, type SharingState } from './sharing';
import { replayRequests, type ReplayState } from './replay';
import { runsRequests, type RunsState } from './runs';
import { toolsRequests } from './tools';
import { viewRequests, type ViewState } from './view';
import { workspaceRequests, type WorkspaceState } from './workspace';

/** Everything that a window can ask of the engine. */
export const REQUESTS = {
  ...appRequests,
  ...captureRequests,
  ...convertRequests,
  ...demoRequests,
  ...dropoutsRequests,
  ...fieldsRequests,
  ...guessRequests,
  ...latestRequests,
  ...logsRequests,
  ...marksRequests,
  ...plotsRequests,
  ...profilesRequests,
  ...filterRequests,
  ...sharingRequests,
  ...replayRequests,
  ...runsRequests,
  ...toolsRequests,
  ...viewRequests,
  ...workspaceRequests,
};

/** Everything that a window is kept told of, in slices that are sent when they change. */
export type State = AppState &
  CaptureState &
  ConvertState &
  DropoutsState &
  LogsState &
  MarksState &
  PlotsState &
  ProfilesState &
  FilterState &
  SharingState &
  ReplayState &
  RunsState &
  ViewState &
  WorkspaceState;
