/** HTML and SVG text, in which a user's words can only ever be text. */

export class Markup {
  /** The text is trusted as it is. */
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

/** What XML 1.0 forbids: control characters, lone surrogates and two non-characters. */
const FORBIDDEN = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

function written(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(written).join("");
  if (content === undefined || content === false) return "";
  return String(content).replace(FORBIDDEN, "\uFFFD").replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A template whose values are escaped, unless they are markup themselves. `false` and `undefined` write nothing. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((text, part, i) => text + written(values[i - 1]) + part));
}

export function base64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 0x2000) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 0x2000));
  }
  return btoa(binary);
}
