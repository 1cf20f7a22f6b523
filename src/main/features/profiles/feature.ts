import type { ProfileChoice, profilesRequests } from '../../../shared/api/profiles';
import { decodedTree, type FieldTree, guessedTree } from '../../../shared/profiles/field-tree';
import type { Feature } from '../../engine/session/feature';
import { RecentList } from '../../engine/session/recent-list';
import type { Session } from '../../engine/session/session';
import { activeProfile, choiceOf } from './active-profile';
import { BUILT_IN_PROFILES, builtInDescription } from './built-in-profiles';
import { combiningFile } from './combining-file';
import { HeaderImport } from './header-import';
import { chunksEdit, fieldEdit, structsEdit } from './profile-edits';
import { ProfileOffer } from './profile-offer';
import { protoHandlers } from './proto-import';

const MAX_RECENT = 5;
/** The inspector asks at every step of the playhead, so a payload must be quick to read. */
const MAX_INSPECTED_MIB = 16;

const describedChoice = (source: string): ProfileChoice => ({
  ...choiceOf(source),
  description: builtInDescription(source) ?? source,
});

/** Choosing, offering and editing the profile, and a record's fields under it. */
export function profilesFeature(session: Session): Feature<typeof profilesRequests> {
  const { state, reports } = session;
  const active = activeProfile(session);
  const recent = new RecentList('recent-profiles.json', MAX_RECENT, reports);
  const offer = new ProfileOffer(session, () => recent.entries);
  const headers = new HeaderImport(session);

  state.provide('profile', () => {
    const { choice, decoder } = active;
    return choice && decoder ? { ...choice, content: decoder.profile } : null;
  });
  state.provide('profileFailure', () => active.failure ?? null);
  state.provide('profileOffer', () =>
    offer.source ? { ...describedChoice(offer.source), isApplied: offer.isApplied } : null,
  );
  state.provide('profileChoices', () =>
    [...BUILT_IN_PROFILES.keys(), ...recent.entries].map(describedChoice),
  );

  active.on('checked', () => state.touch('profileFailure'));
  active.on('changed', () => {
    const { choice } = active;
    if (choice && !choice.isBuiltIn) recent.add(choice.source);
    state.touch('profile', 'profileChoices');
  });

  const treeOf = (n: number): FieldTree | undefined => {
    const { decoder } = active;
    const record = session.log.at(n);
    if (record.size > MAX_INSPECTED_MIB * 2 ** 20) {
      const error = `A payload over ${MAX_INSPECTED_MIB} MiB is not decoded here. Export it to see its fields.`;
      return decoder?.messageOf(record.id) && { nodes: [], error };
    }
    const payload = record.payload();
    return (decoder && decodedTree(decoder, record.id, payload)) ?? guessedTree(payload);
  };

  return {
    handlers: {
      'profile.use': ({ source }) => active.choose(source ?? undefined),
      'profile.combine': ({ files }) => active.choose(combiningFile(files)),
      'profile.declineOffer': () => offer.withdraw(),
      'profile.saveAs': ({ saveAs }) => active.save(undefined, saveAs),
      'profile.addField': (input) =>
        active.save(
          fieldEdit(session.log.at(input.n), input, active.decoder?.profile),
          input.saveAs,
        ),
      'profile.addChunks': ({ n, messageName, saveAs }) =>
        active.save(chunksEdit(session.log.at(n), messageName), saveAs),
      'profile.addStructs': (input) => active.save(structsEdit(input), input.saveAs),
      'profile.readHeaders': (input) => headers.read(input),
      'profile.previewStruct': ({ reading, id, ...choice }) => headers.preview(reading, choice, id),
      'profile.planStructs': ({ reading, choices }) => headers.plan(reading, choices),
      'profile.importStructs': ({ reading, choices, saveAs }) =>
        headers.save(reading, choices, saveAs),
      ...protoHandlers(session),
      'record.fields': ({ n }) => treeOf(n) ?? null,
    },
    close() {
      offer.withdraw();
      void active.choose(undefined);
    },
  };
}
