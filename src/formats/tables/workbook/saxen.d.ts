declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handle: (name: string, attributes: () => Partial<Record<string, string>>) => void): this;
    on(event: 'closeTag' | 'text' | 'cdata', handle: (nameOrText: string) => void): this;
    /** Throws where the XML is not well formed. */
    parse(xml: string): void;
  }
  export function decode(text: string): string;
}
