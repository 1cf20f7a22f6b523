import { Menu as Base } from '@base-ui/react/menu';
import type { MouseEvent, ReactNode } from 'react';
import { create } from 'zustand';
import './popups.css';

interface Shown {
  label: string;
  items: ReactNode;
  place: DOMRect;
  focused: Element | null;
}

const useShown = create<{ shown?: Shown }>(() => ({}));

/**
 * Answers a `contextmenu` event, which the Menu key and Shift+F10 raise too, with `<MenuItem>`s or
 * `<CommandItems>`. `label` names what was pointed at.
 */
export function showContextMenu(event: MouseEvent, label: string, items: ReactNode): void {
  event.preventDefault();
  event.stopPropagation();
  const place = new DOMRect(event.clientX, event.clientY);
  useShown.setState({ shown: { label, items, place, focused: document.activeElement } });
}

/** Renders the menu of `showContextMenu`. */
export function ContextMenu(): ReactNode {
  const { shown } = useShown();
  if (!shown) return null;
  const { label, items, place, focused } = shown;
  const close = (): void => {
    useShown.setState({ shown: undefined });
    // Unless an item has put the focus somewhere else.
    const isInMenu = document.activeElement?.closest('[role=menu]');
    if (isInMenu && focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  };
  return (
    <Base.Root key={`${place.x} ${place.y}`} open modal={false} onOpenChange={close}>
      <Base.Portal>
        <Base.Positioner
          className="menu-place"
          anchor={{ getBoundingClientRect: () => place }}
          side="right"
          align="start"
          sideOffset={2}
        >
          <Base.Popup
            className="menu"
            aria-label={label}
            finalFocus={false}
            onContextMenu={(event) => event.preventDefault()}
          >
            {items}
          </Base.Popup>
        </Base.Positioner>
      </Base.Portal>
    </Base.Root>
  );
}
