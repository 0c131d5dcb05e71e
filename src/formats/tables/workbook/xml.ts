import { decode as decodeNamed, Parser } from 'saxen';

/** As written: with their prefixes, and with entities undecoded. */
export type Attributes = Partial<Record<string, string>>;

export interface Visitor {
  open: (element: string, attributes: () => Attributes) => void;
  close: (element: string) => void;
  text: (text: string) => void;
}

/** Goes through a part in order. Elements come without their namespace prefix, which each program chooses freely. */
export function walk(part: Uint8Array, { open, close, text }: Visitor): void {
  new Parser()
    .on('openTag', (name, attributes) => open(localName(name), attributes))
    .on('closeTag', (name) => close(localName(name)))
    .on('text', (written) => text(decode(written)))
    .on('cdata', text)
    .parse(Buffer.from(part.buffer, part.byteOffset, part.length).toString());
}

/** The decoded attributes, without prefixes, of each such element in a small part. */
export function elementsIn(part: Uint8Array, element: string, within?: string): Attributes[] {
  const found: Attributes[] = [];
  let isWithin = within === undefined;
  walk(part, {
    open: (name, attributes) => {
      if (name === within) isWithin = true;
      else if (name === element && isWithin) found.push(plain(attributes()));
    },
    close: (name) => {
      if (name === within) isWithin = false;
    },
    text: () => undefined,
  });
  return found;
}

/** saxen cuts a character's number to 16 bits, which garbles emoji and the rarer CJK characters. */
function decode(written: string): string {
  if (!written.includes('&')) return written;
  return written.replace(/&#(\d+|x[\da-f]+);|&\w+;/gi, (entity, number?: string) =>
    number ? String.fromCodePoint(Number(`0${number}`)) : decodeNamed(entity),
  );
}

function plain(attributes: Attributes): Attributes {
  const entries = Object.entries(attributes).filter(([name]) => !name.startsWith('xmlns:'));
  return Object.fromEntries(entries.map(([name, value = '']) => [localName(name), decode(value)]));
}

function localName(name: string): string {
  // Most elements are `c` and `v`, which are too short for a prefix.
  return name.length < 3 ? name : name.slice(name.indexOf(':') + 1);
}
