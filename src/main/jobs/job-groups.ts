/** Each export of these modules is a job. A worker loads a group when it first needs it. */
export const JOB_GROUPS = {
  capture: () => import('../capture/jobs'),
  logs: () => import('../logs/jobs'),
  query: () => import('../query/jobs'),
  view: () => import('../view/jobs'),
};
