import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'react-router';
import { ToneIcon } from './tone.js';

export interface Look {
  kind?: 'plain' | 'primary' | 'danger' | 'quiet';
  icon?: LucideIcon;
}

export function Button({
  kind = 'plain',
  icon: Icon,
  busy,
  disabled,
  children,
  ...rest
}: Look & { busy?: boolean } & ComponentProps<'button'>): ReactNode {
  return (
    <button type="button" className={`button ${kind}`} disabled={disabled || busy} {...rest}>
      {busy ? <ToneIcon tone="busy" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

export function LinkButton({
  kind = 'plain',
  icon: Icon,
  children,
  ...rest
}: Look & ComponentProps<typeof Link>): ReactNode {
  return (
    <Link className={`button ${kind}`} {...rest}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}
