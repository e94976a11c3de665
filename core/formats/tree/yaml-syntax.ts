// The part of YAML that lexicons use. A full parser takes twenty times as long as a large lexicon may.
import { InputError } from "../../support/input-error";
import { MOST_NESTING, NO_ITEMS, type Node, type Syntax } from "./node";

const SPACE_OR_COMMENT = /(?:[ \t\r\n]+|(?<=^|\s)#[^\r\n]*)*/y;
const QUOTED = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*){0,2000}"|'[^'\r\n]*(?:''[^'\r\n]*){0,2000}'/y;
const PLAIN = /(?![&*!|>%@`"'[\]{},#]|[-?](?:\s|$))(?:[^\s:]|:(?!\s|$)|[ \t]+(?=[^\s#:]|:\S)){1,10000}/y;
const PLAIN_IN_FLOW = /(?![&*!|>%@`"'#])(?:[^\s:,[\]{}]|:(?![\s,[\]{}]|$)|[ \t]+(?=[^\s#:,[\]{}])){1,10000}/y;
const COLON = /[ \t]*:(?=\s|$)/y;
const DASH = /-(?=\s|$)/y;
/** What YAML would read as something other than this text, in either of its versions. */
const NEEDS_QUOTES =
  /^[-?&*!|>%@`"'#\s]|[:,[\]{}#\p{Cc}]|\s$|^(?:true|false|yes|no|on|off|null|~|[-+.\d][\d._ex]*|)$/iu;

export const yamlSyntax: Syntax = {
  parse(text) {
    const parser = new Parser(text);
    try {
      return { nodes: parser.document().items };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const start = Math.max(0, Math.min(parser.at, text.length - 1));
      return { span: { start, end: start + 1 }, message: error.message };
    }
  },

  itemLength(lines, first, indent) {
    const isKey = lines[first][indent] !== "-";
    let last = first;
    for (let next = first + 1; next < lines.length; next++) {
      const start = lines[next].search(/\S/);
      if (start < 0 || lines[next][start] === "#") continue;
      // A key's list may stand at the key's own indent, and so may a closing bracket.
      if (start < indent || (start === indent && !(isKey ? /^\s*(- |[\]}])/ : /^\s*[\]}]/).test(lines[next]))) break;
      last = next;
    }
    return last + 1 - first;
  },

  startsItem(line, indent, isMap) {
    if (line.search(/\S/) !== indent) return false;
    return isMap ? !/^\s*(#|%|---|\.\.\.|- )/.test(line) : /^\s*-(\s|$)/.test(line);
  },

  quote(value, like) {
    if (like[0] === "'") return `'${value.replaceAll("'", "''")}'`;
    return like[0] === '"' || NEEDS_QUOTES.test(value) ? JSON.stringify(value) : value;
  },

  separator(text, parent, item) {
    if (parent && "[{".includes(text[parent.start])) return ", ";
    return `\n${text.slice(text.lastIndexOf("\n", item.start) + 1, item.start)}`;
  },
};

class Parser {
  at = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  document(): Node {
    const node = this.block();
    if (this.skip() < this.text.length || node.kind === "string") this.fail();
    return node;
  }

  private block(): Node {
    const start = this.skip();
    const indent = this.column();
    const items: Node[] = [];
    const continues = (): boolean => this.skip() < this.text.length && this.column() === indent;
    this.enter();
    if (this.take(DASH)) {
      do items.push(this.nested(indent, false));
      while (continues() && this.take(DASH));
      return this.leave("list", start, items);
    }
    let key = this.flow(false);
    if (!this.take(COLON)) {
      this.depth--;
      return key;
    }
    for (;;) {
      items.push(member(key, this.nested(indent, true)));
      if (!continues() || this.text.startsWith("- ", this.at)) return this.leave("map", start, items);
      key = this.flow(false);
      if (!this.take(COLON)) this.fail();
    }
  }

  /** The value after a dash or a key. It is null if nothing deeper follows. */
  private nested(indent: number, isOfKey: boolean): Node {
    const from = this.at;
    const start = this.skip();
    const isOnLine = !/[\r\n]/.test(this.text.slice(from, start));
    if (start < this.text.length) {
      if (isOnLine) return isOfKey ? this.flow(false) : this.block();
      if (this.column() > indent || (isOfKey && this.column() === indent && this.text[start] === "-"))
        return this.block();
    }
    return { kind: "other", start: from, end: from, text: "", items: NO_ITEMS };
  }

  private flow(isInFlow: boolean): Node {
    const start = this.skip();
    const closer = { "[": "]", "{": "}" }[this.text[start]];
    if (closer === undefined) return this.scalar(start, isInFlow);
    const items: Node[] = [];
    this.enter();
    for (this.at++; this.text[this.skip()] !== closer;) {
      const item = this.flow(true);
      if (closer === "}" && !this.take(/\s*:/y)) this.fail();
      items.push(closer === "}" ? member(item, this.flow(true)) : item);
      if (this.text[this.skip()] === ",") this.at++;
      else if (this.text[this.at] !== closer) this.fail();
    }
    return this.leave(closer === "}" ? "map" : "list", start, items, ++this.at);
  }

  private scalar(start: number, isInFlow: boolean): Node {
    const written = this.take(QUOTED) ?? this.take(isInFlow ? PLAIN_IN_FLOW : PLAIN) ?? this.fail();
    let text = written;
    if (written[0] === "'") text = written.slice(1, -1).replaceAll("''", "'");
    else if (written[0] === '"') text = this.unescaped(written);
    return { kind: "string", start, end: this.at, text, items: NO_ITEMS };
  }

  private unescaped(written: string): string {
    try {
      return JSON.parse(
        written.replace(/\\x(..)|\\./g, (whole, hex?: string) => (hex ? `\\u00${hex}` : whole)),
      ) as string;
    } catch {
      return this.fail();
    }
  }

  private enter(): void {
    if (++this.depth > MOST_NESTING)
      throw new InputError(`This nests more than ${MOST_NESTING} deep, so it is not read.`);
  }

  private leave(kind: Node["kind"], start: number, items: Node[], end = items[items.length - 1].end): Node {
    this.depth--;
    return { kind, start, end, text: "", items };
  }

  private take(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.at;
    const taken = sticky.exec(this.text)?.[0];
    this.at += taken?.length ?? 0;
    return taken;
  }

  private skip(): number {
    this.take(SPACE_OR_COMMENT);
    return this.at;
  }

  private column(): number {
    let start = this.at;
    while (start > 0 && this.text[start - 1] !== "\n" && this.text[start - 1] !== "\r") start--;
    return this.at - start;
  }

  private fail(): never {
    if (/[&*!|>]/.test(this.text.charAt(this.at)))
      throw new InputError(
        "YAML's anchors, aliases, tags and block scalars are not read. Write the value out, in quotes.",
      );
    throw new InputError("This is not valid YAML, or is a string over several lines, which is not read.");
  }
}

function member(key: Node, value: Node): Node {
  return { kind: "member", start: key.start, end: value.end, text: "", items: [key, value] };
}
