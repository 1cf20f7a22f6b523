import { z } from 'zod';
import { request } from './contract';
import { paths } from './schemas';

/** Each has a log, and so an index and workers' time, of its own. */
export const MAX_WINDOWS = 16;

/** What each host answers in its own way. */
export const windowRequests = {
  /** In a browser the page opens the window, with the reply as `window` in its address. */
  'windows.open': request(z.object({ paths: paths.optional() })).replies<string | undefined>(),
};
