import { ListTree, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasLog } from '../../kit/commands/command';
import { CommandItems } from '../../kit/commands/CommandControls';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import type { Feature } from '../../kit/feature/feature';
import { Button, IconButton } from '../../kit/controls/Button';
import { Menu, MenuItem, MenuLine } from '../../kit/controls/Menu';
import { PROFILE_COMMANDS } from './commands';
import { DROPPED_DEFINITIONS } from './dropped-definitions';
import './profiles.css';

const pick = (source: string | null) => () => act('profile.use', { source });

function ProfileMenu(): ReactNode {
  const active = useEngine(({ profile }) => profile);
  const choices = useEngine(({ profileChoices }) => profileChoices);
  const columns = useEngine(({ query }) => query.columns);
  if (!useEngine(hasLog)) return null;
  const text = <span className="clip profile-title">{active?.title ?? 'No profile'}</span>;
  return (
    <Menu label={`Profile: ${active?.title ?? 'No profile'}`} icon={ListTree} text={text}>
      <MenuItem checked={!active} onClick={pick(null)}>
        No profile
      </MenuItem>
      {choices.map(({ source, title, description }) => (
        <MenuItem key={source} checked={source === active?.source} onClick={pick(source)}>
          {title} <span className="muted">– {description}</span>
        </MenuItem>
      ))}
      <MenuLine />
      <CommandItems commands={PROFILE_COMMANDS} />
      {columns.length > 0 && <MenuLine />}
      {columns.map((path) => (
        <MenuItem key={path} icon={X} onClick={() => act('columns.toggle', { path })}>
          Remove the column {path}
        </MenuItem>
      ))}
    </Menu>
  );
}

function ProfileBanner(): ReactNode {
  const offer = useEngine(({ profileOffer }) => profileOffer);
  const failure = useEngine(({ profileFailure }) => profileFailure);
  if (failure) {
    return (
      <div className="banner profile-failure" role="alert">
        <TriangleAlert aria-hidden />
        <span className="selectable">
          {failure.message.split('\n')[0]}{' '}
          <span className="muted">The last good version is in use until the file is mended.</span>
        </span>
      </div>
    );
  }
  if (!offer) return null;
  const { source, title, description, isBuiltIn, isApplied } = offer;
  return (
    <section className="banner" aria-label="Profile offer">
      <span>
        The profile <b>{title}</b> {isBuiltIn && `(${description}) `}fits this log
        {isApplied && ', and is in use'}.
      </span>
      <Button
        small
        look={isApplied ? undefined : 'primary'}
        onClick={pick(isApplied ? null : source)}
      >
        {isApplied ? 'Undo' : `Decode with ${title}`}
      </Button>
      <span className="grow" />
      <IconButton small icon={X} label="Dismiss" onClick={() => act('profile.declineOffer')} />
    </section>
  );
}

export const profilesFeature: Feature = {
  commands: PROFILE_COMMANDS,
  definitions: DROPPED_DEFINITIONS,
  Toolbar: ProfileMenu,
  Banner: ProfileBanner,
};
