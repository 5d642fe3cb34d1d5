// The part of saxen that is used here. The package has no types of its own.
declare module 'saxen' {
  type Decode = (text: string) => string;
  export class Parser {
    on(event: 'openTag', handle: (tag: string, attributes: () => Record<string, string>, decode: Decode) => void): void;
    on(event: 'closeTag', handle: (tag: string) => void): void;
    on(event: 'text', handle: (text: string, decode: Decode) => void): void;
    on(event: 'error', handle: (error: Error) => void): void;
    parse(xml: string): void;
  }
}
