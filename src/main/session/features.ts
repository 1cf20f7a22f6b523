import { appFeature } from '../app/feature';
import { captureFeature } from '../capture/feature';
import { demoFeature } from '../demo/feature';
import { logsFeature } from '../logs/feature';
import { profilesFeature } from '../profiles/feature';
import { queryFeature } from '../query/feature';
import { replayFeature } from '../replay/feature';
import { toolsFeature } from '../tools/feature';
import { viewFeature } from '../view/feature';

export const FEATURES = [
  appFeature,
  logsFeature,
  viewFeature,
  profilesFeature,
  queryFeature,
  captureFeature,
  demoFeature,
  replayFeature,
  toolsFeature,
];
