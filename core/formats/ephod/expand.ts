import type { Symbols } from "../../phones/segment";
import type { Span } from "../../support/text";
import { number } from "../../support/wording";
import type { Problem } from "../block";

export const MOST_EXPANSIONS = 256;
const MOST_NESTING = 16;

interface Token extends Span {
  readonly text: string;
}

/** A bracket yet to be closed. Each path is one way through a branch. */
interface Group {
  readonly opener?: Token;
  readonly finished: Token[][];
  paths: Token[][];
}

const TOKEN = /[()[\]|'’,.]|[^ \t()[\]|'’,.]+/g;

export function isMark(symbol: string): boolean {
  return symbol === "'" || symbol === "," || symbol === ".";
}

/** Every distinct pronunciation that the choices `(a | b)` and optional parts `[l]` allow, or the first fault. */
export function expand(text: string, span: Span): Symbols[] | Problem {
  const outer: Group[] = [];
  let group: Group = { finished: [], paths: [[]] };
  for (const match of text.slice(span.start, span.end).matchAll(TOKEN)) {
    const start = span.start + match.index;
    const token = { text: match[0] === "’" ? "'" : match[0], start, end: start + match[0].length };
    if (token.text === "(" || token.text === "[") {
      if (outer.push(group) > MOST_NESTING) {
        return { span: token, message: `Brackets nest more than ${MOST_NESTING} deep here, so the line is not read.` };
      }
      group = { opener: token, finished: [], paths: [[]] };
    } else if (token.text === "|" || token.text === ")" || token.text === "]") {
      const message = faultAt(token.text, group);
      if (message) return { span: token, message };
      const branches = [...group.finished, ...group.paths, ...(token.text === "]" ? [[]] : [])];
      if (branches.length * outer[outer.length - 1].paths.length > MOST_EXPANSIONS) {
        const most = number(MOST_EXPANSIONS);
        return { span, message: `This line stands for more than ${most} pronunciations, so it is not read.` };
      }
      if (token.text === "|") group = { opener: group.opener, finished: branches, paths: [[]] };
      else {
        [group] = outer.splice(-1);
        group.paths = group.paths.flatMap((path) => branches.map((branch) => path.concat(branch)));
      }
    } else for (const path of group.paths) path.push(token);
  }
  if (group.opener) return { span: group.opener, message: `This ${group.opener.text} is never closed.` };
  return distinct(group.paths);
}

function faultAt(token: string, { opener, paths }: Group): string | undefined {
  if (token === "|" && opener?.text !== "(") return "A | must stand between the branches of a choice, as in (a | b).";
  if (!opener) return `This ${token} closes nothing.`;
  if (token !== "|" && opener.text !== (token === ")" ? "(" : "["))
    return `This ${token} cannot close a ${opener.text}.`;
  if (paths.every((path) => path.length === 0))
    return `Nothing stands before this ${token}. An optional phone is written as [l].`;
  return undefined;
}

function distinct(paths: readonly Token[][]): Symbols[] {
  const found = new Map<string, Symbols>();
  for (const path of paths) {
    const symbols = path.map((token) => token.text);
    const key = symbols.join(" ");
    if (key !== "" && !found.has(key))
      found.set(key, { symbols, bounds: path.flatMap(({ start, end }) => [start, end]) });
  }
  return [...found.values()];
}
