import { walk, type Visitor } from './xml.js';

/** Gathers a shared or inline string from its runs, without the phonetic guide that Japanese text may carry. */
export class RichText implements Visitor {
  private gathered = '';
  private isText = false;
  private isPhonetic = false;

  open(element: string): void {
    if (element === 't') this.isText = true;
    else if (element === 'rPh') this.isPhonetic = true;
  }

  close(element: string): void {
    if (element === 't') this.isText = false;
    else if (element === 'rPh') this.isPhonetic = false;
  }

  text(text: string): void {
    if (this.isText && !this.isPhonetic) this.gathered += text;
  }

  /** What was gathered since the last call. */
  take(): string {
    const text = unescaped(this.gathered);
    this.gathered = '';
    return text;
  }
}

export function readSharedStrings(part: Uint8Array): string[] {
  const strings: string[] = [];
  const current = new RichText();
  walk(part, {
    open: (element) => current.open(element),
    close: (element) => (element === 'si' ? strings.push(current.take()) : current.close(element)),
    text: (text) => current.text(text),
  });
  return strings;
}

/** A workbook writes a character that XML cannot hold as, for example, `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
