import type { demoRequests } from '../../shared/api/demo';
import type { Feature } from '../session/feature';
import type { Session } from '../session/session';
import { writeDemo } from './write-demo';

export function demoFeature(session: Session): Feature<typeof demoRequests> {
  return { handlers: { 'demo.open': () => session.open([writeDemo()]) } };
}
