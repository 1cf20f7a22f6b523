/** Each export of these modules is a job. A worker loads a group when it first needs it. */
export const JOB_GROUPS = {
  capture: () => import('../../features/capture/jobs'),
  convert: () => import('../../features/convert/jobs'),
  dropouts: () => import('../../features/dropouts/jobs'),
  fields: () => import('../../features/fields/jobs'),
  filter: () => import('../../features/filter/jobs'),
  guess: () => import('../../features/guess/jobs'),
  logs: () => import('../../engine/logs/jobs'),
  plots: () => import('../../features/plots/jobs'),
  profiles: () => import('../../features/profiles/jobs'),
  session: () => import('../../engine/session/jobs'),
  tools: () => import('../../features/tools/jobs'),
  view: () => import('../../features/view/jobs'),
};

declare module '../../engine/jobs/job' {
  interface JobList {
    groups: typeof JOB_GROUPS;
  }
}
