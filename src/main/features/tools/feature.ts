import type { Scope, toolsRequests } from '../../../shared/api/tools';
import type { Selection } from '../../../shared/filter/selection';
import { describeCheck } from '../../../shared/tools/check-report';
import { activeProfile } from '../profiles/active-profile';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import type { MergeInput } from './merge-logs';

const MAX_LISTED_DAMAGE = 200;

/** The tools, on the open log as the user has narrowed it. Each runs as a task of the window. */
export function toolsFeature(session: Session): Feature<typeof toolsRequests> {
  const { jobs, tasks } = session;

  const selected = (scope: Scope): MergeInput & { selection: Selection } => ({
    parts: session.requireWholeLog().parts,
    selection: { ...session.selection(scope), profile: activeProfile(session).decoder?.profile },
  });
  const located = (log?: string) =>
    log === undefined
      ? { paths: session.requireParts().files, time: session.requireParts().rule }
      : { paths: [log], time: 'auto' as const };

  return {
    handlers: {
      'log.join': (output) => {
        const { parts } = session.requireWholeLog();
        return tasks.run('Joining', (control) =>
          jobs.run('tools', 'cut', { parts, selection: {}, output }, control),
        );
      },
      'tools.cut': ({ scope, ...rest }) =>
        tasks.run('Cutting', (control) =>
          jobs.run('tools', 'cut', { ...selected(scope), ...rest }, control),
        ),
      'tools.split': ({ scope, ...rest }) =>
        tasks.run('Splitting', (control) =>
          jobs.run('tools', 'split', { ...selected(scope), ...rest }, control),
        ),
      'tools.export': ({ scope, ...rest }) =>
        tasks.run('Exporting', (control) =>
          jobs.run('convert', 'exportTo', { ...selected(scope), ...rest }, control),
        ),
      'tools.merge': ({ scope, inputs: wanted, output }) => {
        const open = wanted.some(({ log }) => log === undefined) ? selected(scope) : undefined;
        return tasks.run('Merging', async (control) => {
          const inputs: MergeInput[] = [];
          const warnings: string[] = [];
          for (const { log, ...moves } of wanted) {
            const other = log === undefined ? log : await jobs.run('tools', 'open', log, control);
            inputs.push({ parts: [], ...(other ?? open), ...moves });
            warnings.push(...(other?.warnings ?? []));
          }
          const outcome = await jobs.run('tools', 'merge', { inputs, output }, control);
          return { ...outcome, warnings: [...outcome.warnings, ...warnings] };
        });
      },
      'tools.check': async ({ log }) => {
        const report = await tasks.run('Checking', (control) =>
          jobs.run('tools', 'check', located(log), control),
        );
        const damage = report.damage.slice(0, MAX_LISTED_DAMAGE);
        const unlisted = report.damage.length - damage.length;
        return { ...report, damage, unlisted, summary: describeCheck(report) };
      },
      'tools.repair': ({ log, output }) => {
        const parts = log === undefined ? session.requireWholeLog().parts : undefined;
        return tasks.run('Repairing', (control) =>
          jobs.run('tools', 'repair', { ...located(log), parts, output }, control),
        );
      },
    },
  };
}
