import { appFeature } from '../app/feature';
import { demoFeature } from '../demo/feature';
import { logsFeature } from '../logs/feature';
import { viewFeature } from '../view/feature';

export const FEATURES = [appFeature, logsFeature, viewFeature, demoFeature];
