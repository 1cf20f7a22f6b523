import type { demoRequests } from '../../../shared/api/demo';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { writeDemo } from './write-demo';

export function demoFeature(session: Session): Feature<typeof demoRequests> {
  return { handlers: { 'demo.open': () => session.open([writeDemo()]) } };
}
