/** Each export of these modules is a job. A worker loads a group when it first needs it. */
export const JOB_GROUPS = {
  logs: () => import('../logs/jobs'),
  query: () => import('../query/jobs'),
};
