import { DEFINITION_EXTENSIONS } from '../../../shared/profiles/definition-extensions';
import { useEngine } from '../../kit/engine/state';
import { chooseOutput, pathBeside } from '../../kit/files/choose';

export const PROFILE_FILTER = {
  name: 'Profiles',
  extensions: ['yaml', 'yml', 'json', ...DEFINITION_EXTENSIONS],
};

export async function chooseProfileOutput(): Promise<string | undefined> {
  const filters = [{ ...PROFILE_FILTER, extensions: ['yaml', 'yml'] }];
  return (await chooseOutput('Save the profile', pathBeside('-profile.yaml'), filters))?.file;
}

/** Makes an edit, first asking for a file if the profile has none. False if the user cancels. */
export async function editProfileFile(edit: (saveAs?: string) => Promise<void>): Promise<boolean> {
  const hasFile = useEngine.getState().profile?.isEditable;
  const saveAs = hasFile ? undefined : await chooseProfileOutput();
  if (!hasFile && !saveAs) return false;
  await edit(saveAs);
  return true;
}

/** Where an edit will go, in words. */
export function useEditNote(): string {
  return useEngine(({ profile }) => {
    if (!profile) return 'Will be saved as a new profile file.';
    return `Will be saved in ${profile.isEditable ? '' : 'a copy of '}${profile.title}.`;
  });
}
