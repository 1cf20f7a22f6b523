import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import './controls.css';

export interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  look?: 'primary' | 'danger' | 'quiet';
  small?: boolean;
}

export function Button({
  icon: Icon,
  look,
  small,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  const classes = ['button', look, small && 'small', className].filter(Boolean).join(' ');
  return (
    <button type="button" className={classes} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

/** A button that shows only its icon. `label` is its name and its tooltip. */
export function IconButton({
  label,
  className = '',
  ...rest
}: ButtonProps & { label: string }): ReactNode {
  return (
    <Button
      look="quiet"
      aria-label={label}
      title={label}
      className={`icon ${className}`}
      {...rest}
    />
  );
}
