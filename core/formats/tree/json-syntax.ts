import { parseTree, printParseErrorCode, type Node as JsonNode, type ParseError } from "jsonc-parser";
import { gapLike } from "../splice";
import { MOST_NESTING, NO_ITEMS, type Node, type Syntax } from "./node";

const STRING_OR_BRACKET = /"[^"\\]*(?:\\.[^"\\]*){0,2000}"|[[\]{}]/g;
const KINDS: Partial<Record<string, Node["kind"]>> = {
  string: "string",
  array: "list",
  object: "map",
  property: "member",
};
/** Most members are a plain word and a plain pronunciation, and need no parser. */
const PLAIN_MEMBER = /^([ \t]*)"([^"\\\p{Cc}]*)"([ \t]*:[ \t]*)"([^"\\\p{Cc}]*)"[ \t]*,?[ \t]*$/u;

export const jsonSyntax: Syntax = {
  parse(text) {
    const plain = PLAIN_MEMBER.exec(text);
    if (plain) return { nodes: [plainMember(plain)] };
    const errors: ParseError[] = [];
    const [open, close] = /^\s*"/.test(text) ? "{}" : "[]";
    const nodes = parseJson(open + text.replace(/,(?=\s*$)/, " ") + close, errors, 1)?.items;
    if (!nodes)
      return {
        span: { start: 0, end: 1 },
        message: `Brackets nest more than ${MOST_NESTING} deep here, so this is not read.`,
      };
    if (errors.length === 0) return { nodes };
    const start = Math.max(0, Math.min(errors[0].offset - 1, text.length - 1));
    return { span: { start, end: start + 1 }, message: jsonMessage(errors[0]) };
  },

  itemLength(lines, first, indent) {
    let depth = depthsOf(lines[first]).last;
    let end = first + 1;
    for (; depth > 0 && end < lines.length; end++) {
      // An item that is never closed costs only itself.
      if (indent > 0 && /^[ \t]*/.exec(lines[end])?.[0].length === indent && /^\s*["{]/.test(lines[end])) break;
      depth += depthsOf(lines[end]).last;
    }
    return end - first;
  },

  startsItem(line, indent, isMap) {
    const start = line.search(/\S/);
    return (
      start >= indent &&
      (isMap ? line[start] === '"' : line[start] === "{" || (line[start] === "[" && /^\s*\[\s*"/.test(line)))
    );
  },

  quote(value, like) {
    const written = JSON.stringify(value);
    if (!like.includes("\\u")) return written;
    return written.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  },

  separator: (text, _, item) => `,${gapLike(text, item) || " "}`,
};

/** As much as can be read, with offsets less `shift`. `undefined` if it nests too deep. */
export function parseJson(text: string, errors: ParseError[] = [], shift = 0): Node | undefined {
  if (text.length > 2 * MOST_NESTING && depthsOf(text).most > MOST_NESTING) return undefined;
  const nodeOf = ({ type, offset, length, value, children }: JsonNode): Node => ({
    kind: KINDS[type] ?? "other",
    start: offset - shift,
    end: offset + length - shift,
    text: children ? "" : String(value),
    items:
      children?.filter((child) => child.type !== "property" || child.children?.length === 2).map(nodeOf) ?? NO_ITEMS,
  });
  const root = parseTree(text, errors, { disallowComments: true });
  return root && nodeOf(root);
}

export function jsonMessage({ error }: ParseError): string {
  return `This is not valid JSON: ${printParseErrorCode(error)
    .replace(/(?<=.)(?=[A-Z])/g, " ")
    .toLowerCase()}.`;
}

function depthsOf(text: string): { last: number; most: number } {
  let [last, most] = [0, 0];
  if (/[[\]{}]/.test(text))
    for (const [token] of text.matchAll(STRING_OR_BRACKET))
      if (token.length === 1) most = Math.max(most, (last += "[{".includes(token) ? 1 : -1));
  return { last, most };
}

function plainMember([, indent, key, colon, value]: RegExpExecArray): Node {
  const string = (start: number, text: string): Node => ({
    kind: "string",
    start,
    end: start + text.length + 2,
    text,
    items: NO_ITEMS,
  });
  const items = [string(indent.length, key), string(indent.length + key.length + 2 + colon.length, value)];
  return { kind: "member", start: indent.length, end: items[1].end, text: "", items };
}
