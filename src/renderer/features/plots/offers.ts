import { useMemo } from 'react';
import type { IdLabel } from '../../../shared/api/view';
import { columnsOf } from '../../../shared/fields/columns';
import type { Decoder } from '../../../shared/profiles/decoder';
import { formatPath } from '../../../shared/fields/field-path';
import type { Source } from '../../../shared/plots/plot';
import { isLatitude, isLongitude } from '../../../shared/plots/position';
import { idName } from '../../kit/controls/format';
import { useEngine } from '../../kit/engine/state';
import { useReply } from '../../kit/engine/use-reply';
import { useDecoder } from '../profiles/use-decoder';

const NOT_NUMERIC = new Set(['text', 'bytes', 'json']);

interface Offer {
  name: string;
  source: Extract<Source, { field: string }>;
}

/** An id, or one of its series, with what can be plotted of it. */
export interface OfferGroup {
  label: IdLabel;
  /** `ATTITUDE`, or `ATTITUDE (sysid 2)`. */
  title: string;
  /** False for an id's further series, since a measure is of all its records. */
  hasMeasures: boolean;
  fields: Offer[];
}

/** A group for each series of these ids. None until the engine has said which there are. */
export function useOffers(labels: IdLabel[]): OfferGroup[] | undefined {
  const decoder = useDecoder();
  const revision = useEngine(({ seriesRevision }) => seriesRevision);
  const { value: all } = useReply('plots.series', { ids: labels.map(({ id }) => id) }, revision);
  return useMemo(
    () =>
      all &&
      labels.flatMap((label) => {
        const fields = fieldOffers(decoder, label);
        const own = all.filter(({ id }) => id === label.id);
        return (own.length > 0 ? own : [{ label: '', where: undefined }]).map((series, k) => ({
          label,
          title:
            idName(label).endsWith(series.label) || series.label === `id ${label.id}`
              ? idName(label)
              : `${idName(label)} (${series.label})`,
          hasMeasures: k === 0,
          fields: fields.map(({ name, source }) => ({
            name,
            source: { ...source, where: series.where },
          })),
        }));
      }),
    [all, labels, decoder],
  );
}

/** The numeric fields of an id's message, but for those that tell its series apart. */
function fieldOffers(decoder: Decoder | undefined, { id }: IdLabel): Offer[] {
  const message = decoder?.messageOf(id);
  if (!decoder || !message) return [];
  return columnsOf(decoder.fieldsOf(message))
    .filter(({ name, kind }) => !NOT_NUMERIC.has(kind) && !message.key?.includes(name))
    .map(({ name, steps }) => ({ name, source: { field: formatPath([message.name, ...steps]) } }));
}

/** A longitude and a latitude, if they are among these. */
export function trackOf(offers: Offer[]): Source[] | undefined {
  const [lon, lat] = [isLongitude, isLatitude].map((test) =>
    offers.find(({ source }) => test(source)),
  );
  return lon && lat && [lon.source, lat.source];
}
