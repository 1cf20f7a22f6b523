import type { IdLabel } from '../../../shared/api/view';
import { columnsOf } from '../../../shared/fields/columns';
import type { Decoder } from '../../../shared/profiles/decoder';
import { formatPath } from '../../../shared/fields/field-path';
import type { Source } from '../../../shared/plots/plot';
import { isLatitude, isLongitude } from '../../../shared/plots/position';

const NOT_NUMERIC = new Set(['text', 'bytes', 'json']);

export interface Offer {
  name: string;
  source: Source & { field: string };
}

/** The numeric fields of an id's message. */
export function fieldOffers(decoder: Decoder | undefined, { id }: IdLabel): Offer[] {
  const message = decoder?.messageOf(id);
  if (!decoder || !message) return [];
  return columnsOf(decoder.fieldsOf(message))
    .filter(({ kind }) => !NOT_NUMERIC.has(kind))
    .map(({ name, steps }) => ({ name, source: { field: formatPath([message.name, ...steps]) } }));
}

/** A longitude and a latitude, if they are among these. */
export function trackOf(offers: Offer[]): Source[] | undefined {
  const [lon, lat] = [isLongitude, isLatitude].map((test) =>
    offers.find(({ source }) => test(source)),
  );
  return lon && lat && [lon.source, lat.source];
}
