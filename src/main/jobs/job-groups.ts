/** Each export of these modules is a job. A worker loads a group when it first needs it. */
export const JOB_GROUPS = {
  capture: () => import('../capture/jobs'),
  convert: () => import('../convert/jobs'),
  dropouts: () => import('../dropouts/jobs'),
  logs: () => import('../logs/jobs'),
  plots: () => import('../plots/jobs'),
  profiles: () => import('../profiles/jobs'),
  query: () => import('../query/jobs'),
  tools: () => import('../tools/jobs'),
  view: () => import('../view/jobs'),
};
