import assert from 'node:assert/strict';
import { Decoder } from '../../../shared/profiles/decoder';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { writeProfile } from '../../../shared/profiles/write-profile';
import { BASE_XML, dialectOf, PUMP_XML } from '../../../shared/testing/dialects';
import { mavlinkFrame } from '../../../shared/testing/frames';
import { neverThrows, textTarget } from './target';

/** A dialect that is accepted is a sound profile, and decodes a frame of each of its messages. */
export const dialect = textTarget(
  () => [PUMP_XML, BASE_XML],
  (text) => {
    const profile = dialectOf({ 'input.xml': text, 'base.xml': BASE_XML });
    return neverThrows(() => {
      const decoder = new Decoder(parseProfile(writeProfile(profile)));
      return profile.messages.map(({ id: [id], crcExtra }) => {
        const frame = mavlinkFrame({ id: id - 1, crcExtra }, [1, 2, 3]);
        const { fields, error } = decoder.decode(id, frame);
        assert.equal(error, undefined);
        return fields.length;
      });
    });
  },
);
