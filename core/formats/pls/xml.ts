/** XML as tags and text with their offsets. No entity is declared, expanded or loaded. */
import { Tokenizer } from "htmlparser2";
import type { Span } from "../../support/text";
import { shortened } from "../../support/wording";
import type { Problem } from "../block";

export interface Tag extends Span {
  readonly kind: "open" | "close" | "empty";
  /** As written, with any prefix. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
}

export type Piece = Tag | (Span & { readonly kind: "text" | "cdata" });

const NO_ATTRIBUTES = new Map<string, string>();
const PREDEFINED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** Leaves out comments, declarations and processing instructions. Tags need not match. */
export function scan(xml: string, take: (piece: Piece) => void): void {
  let tag = { start: 0, name: "", attributes: new Map<string, string>() };
  let attribute = "";
  const ignore = (): void => undefined;
  const tokenizer = new Tokenizer(
    { xmlMode: true, decodeEntities: false },
    {
      onopentagname: (start, end) => (tag = { start: start - 1, name: xml.slice(start, end), attributes: new Map() }),
      onattribname: (start, end) => (attribute = xml.slice(start, end)),
      onattribdata: (start, end) =>
        tag.attributes.set(
          attribute,
          xml.slice(start, end).replace(/&[^&;]*;/g, (whole) => referent(whole) ?? whole),
        ),
      onopentagend: (last) => take({ ...tag, kind: "open", end: last + 1 }),
      onselfclosingtag: (last) => take({ ...tag, kind: "empty", end: last + 1 }),
      onclosetag(start, end) {
        const span = { start: xml.lastIndexOf("<", start), end: xml.indexOf(">", end) + 1 || xml.length };
        take({ ...span, kind: "close", name: xml.slice(start, end), attributes: NO_ATTRIBUTES });
      },
      ontext: (start, end) => take({ kind: "text", start: Math.max(0, start), end }),
      oncdata: (start, end, closer) => take({ kind: "cdata", start, end: end - closer }),
      onattribend: ignore,
      onattribentity: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(xml);
  tokenizer.end();
}

/** Text with its references resolved. Unit i of it is written from `starts[i]` to `ends[i]`. */
export interface Decoded {
  readonly text: string;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

export function decode(xml: string, pieces: readonly Piece[]): Decoded | Problem {
  let text = "";
  const starts: number[] = [];
  const ends: number[] = [];
  for (const { kind, start, end } of pieces) {
    const units = xml.slice(start, end).matchAll(kind === "cdata" ? /[^]/g : /&[#\w.-]*;?|[^]/g);
    for (const { 0: written, index } of units) {
      const span = { start: start + index, end: start + index + written.length };
      const meant = kind === "text" && written[0] === "&" ? referent(written) : written;
      if (meant === undefined) {
        const message = written.endsWith(";")
          ? `${shortened(written)} is neither a character reference nor one of XML's own five entities. No others are expanded.`
          : "An & must be written &amp; in XML.";
        return { span, message };
      }
      text += meant;
      while (starts.length < text.length) {
        starts.push(span.start);
        ends.push(span.end);
      }
    }
  }
  return { text, starts, ends };
}

function referent(reference: string): string | undefined {
  const [, hex, decimal, name = ""] = /^&(?:#x([\da-fA-F]+)|#(\d+)|(\w+));$/.exec(reference) ?? [];
  const code = hex ? parseInt(hex, 16) : Number(decimal);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : PREDEFINED.get(name);
}

export function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function localName({ name }: Tag): string {
  return name.slice(name.indexOf(":") + 1);
}
