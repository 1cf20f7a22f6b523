import type { fieldsRequests } from '../../../shared/api/fields';
import { renameField } from '../../../shared/expressions/rename-field';
import { parsePath } from '../../../shared/fields/field-path';
import type { Source } from '../../../shared/plots/plot';
import { changeField, removeField, type FieldAt } from '../../../shared/profiles/edit-field';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { activeFilter } from '../filter/active-filter';
import { openPlots } from '../plots/open-plots';
import { activeProfile } from '../profiles/active-profile';

/** Correcting the fields of the profile in use. */
export function fieldsFeature(session: Session): Feature<typeof fieldsRequests> {
  const fieldAt = (n: number, path: string): FieldAt => {
    const record = session.log.at(n);
    return { steps: parsePath(path) ?? [path], id: record.id, payload: record.payload().slice() };
  };

  const renameUses = (rename: (expression: string) => string): void => {
    const [query, plots] = [activeFilter(session), openPlots(session)];
    const renamed = (source: Source): Source =>
      'field' in source
        ? { ...source, field: rename(source.field), where: source.where && rename(source.where) }
        : source;
    query.setColumns(query.columns.map(rename));
    query.setFilter(rename(query.filter));
    plots.set(plots.plots.map((plot) => ({ ...plot, sources: plot.sources.map(renamed) })));
  };

  return {
    handlers: {
      'fields.change': ({ n, path, saveAs, ...change }) => {
        const at = fieldAt(n, path);
        const rename = (text: string): string => renameField(text, at.steps, change.name);
        activeProfile(session).rewrite((text) => changeField(text, at, change, rename), saveAs);
        if (rename(path) !== path) renameUses(rename);
      },
      'fields.remove': ({ n, path, saveAs }) =>
        activeProfile(session).rewrite((text) => removeField(text, fieldAt(n, path)), saveAs),
      'fields.likelyTypes': (bytes) =>
        session.jobs.run('fields', 'types', { parts: session.log.parts, ...bytes }),
    },
  };
}
