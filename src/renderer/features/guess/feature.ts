import type { Feature } from '../../kit/feature/feature';
import { guessFields } from './guess-fields';

export const guessFeature: Feature = { commands: [guessFields] };
