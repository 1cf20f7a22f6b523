import { appFeature } from '../app/feature';
import { captureFeature } from '../capture/feature';
import { demoFeature } from '../demo/feature';
import { logsFeature } from '../logs/feature';
import { replayFeature } from '../replay/feature';
import { viewFeature } from '../view/feature';

export const FEATURES = [
  appFeature,
  logsFeature,
  viewFeature,
  captureFeature,
  demoFeature,
  replayFeature,
];
