import { request } from './contract';
import { none } from './schemas';

export const demoRequests = { 'demo.open': request(none) };
