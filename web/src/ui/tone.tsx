import { CircleCheck, CircleDashed, CircleHelp, CircleX, Info, LoaderCircle, PackageCheck } from 'lucide-react';
import type { ReactNode } from 'react';

// Each tone has its own shape, so that colour never carries the meaning alone.
const ICONS = {
  good: CircleCheck,
  bad: CircleX,
  unsure: CircleHelp,
  info: Info,
  shipped: PackageCheck,
  neutral: CircleDashed,
  busy: LoaderCircle,
};

export type Tone = keyof typeof ICONS;

export interface Status {
  tone: Tone;
  label: string;
}

export function ToneIcon({ tone, label }: { tone: Tone; label?: string }): ReactNode {
  const Icon = ICONS[tone];
  return <Icon className={`tone-icon ${tone}`} {...(label && { role: 'img', 'aria-label': label })} />;
}

export function Pill({ tone, label }: Status): ReactNode {
  return (
    <span className={`pill ${tone}`}>
      <ToneIcon tone={tone} />
      {label}
    </span>
  );
}

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <ToneIcon tone={tone} />
      <div>{children}</div>
    </div>
  );
}
