import { Menu as Base } from '@base-ui/react/menu';
import { Check, ChevronDown, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton, type ButtonProps } from './Button';
import './popups.css';

interface MenuProps extends Pick<
  ButtonProps,
  'icon' | 'small' | 'look' | 'disabled' | 'className'
> {
  /** The button's name. It is also its text, unless `text` is given or is null (for the icon alone). */
  label: string;
  text?: ReactNode;
  side?: 'top' | 'bottom';
  children: ReactNode;
}

export function Menu({ label, text = label, side, children, ...button }: MenuProps): ReactNode {
  const trigger =
    text === null ? (
      <IconButton label={label} {...button} />
    ) : (
      <Button look="quiet" aria-label={label} {...button}>
        {text}
        <ChevronDown className="chevron" aria-hidden />
      </Button>
    );
  return (
    <Base.Root modal={false}>
      <Base.Trigger render={trigger} />
      <Base.Portal>
        <Base.Positioner className="menu-place" side={side} align="start" sideOffset={4}>
          <Base.Popup className="menu">{children}</Base.Popup>
        </Base.Positioner>
      </Base.Portal>
    </Base.Root>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  keys?: string;
  /** Makes it a checkbox item. */
  checked?: boolean;
  disabled?: boolean;
  onClick: () => void;
  children: ReactNode;
}

export function MenuItem({ icon, keys, checked, children, ...rest }: MenuItemProps): ReactNode {
  const Icon = checked ? Check : icon;
  const content = (
    <>
      <span className="mark">{Icon && <Icon aria-hidden />}</span>
      <span className="grow clip">{children}</span>
      {keys && <kbd aria-hidden>{keys}</kbd>}
    </>
  );
  return checked === undefined ? (
    <Base.Item className="menu-item" {...rest}>
      {content}
    </Base.Item>
  ) : (
    <Base.CheckboxItem className="menu-item" checked={checked} closeOnClick {...rest}>
      {content}
    </Base.CheckboxItem>
  );
}

export function MenuLine(): ReactNode {
  return <Base.Separator className="menu-line" />;
}
