import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from './button.js';

export function CopyField({ label, value, hint }: { label: string; value: string; hint?: string }): ReactNode {
  const text = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(value);
      setCopied(true);
    } catch {
      // Over plain HTTP a page has no clipboard, so the text is left selected instead.
      if (text.current) getSelection()?.selectAllChildren(text.current);
    }
  };
  return (
    <div className="field" role="group" aria-label={label}>
      <span className="field-name">{label}</span>
      <div className="copy">
        <code ref={text}>{value}</code>
        <Button kind="quiet" icon={copied ? Check : Copy} onClick={() => void copy()} onBlur={() => setCopied(false)}>
          {copied ? 'Copied' : 'Copy'}
        </Button>
      </div>
      {hint && <p className="muted small">{hint}</p>}
    </div>
  );
}
