import { InputError } from "../../support/input-error";
import { composed, type Span } from "../../support/text";
import { number } from "../../support/wording";

/** A part of a pattern, with its place for messages. */
export interface Part extends Span {
  readonly kind: "phone" | "edge" | "set";
  /** A phone's one symbol, or the phones or classes between brackets. */
  readonly names: readonly string[];
}

/** `from -> to / before _ after`. A plain pattern has only `from`. */
export interface ParsedRule {
  readonly source: string;
  readonly from: readonly Part[];
  readonly to: readonly Part[];
  readonly before: readonly Part[];
  readonly after: readonly Part[];
}

const LONGEST_PATTERN = 1000;
const TOKEN = /\[[^\]]*\]?|\S+/g;
const [ARROW, SLASH, FOCUS] = [/^(->|→)$/, /^\/$/, /^_+$/];

interface Token extends Span {
  readonly text: string;
}

export function parsePattern(source: string): ParsedRule {
  const tokens = tokensOf(source);
  const sign = tokens.find(({ text }) => [ARROW, SLASH, FOCUS].some((each) => each.test(text)));
  if (sign) throw faultIn(source, sign, `${sign.text} belongs in a rule. As a phone it takes a backslash`);
  const from = partsOf(source, tokens);
  if (from.every(({ kind }) => kind === "edge"))
    throw faultIn(source, { start: 0, end: source.length }, "A pattern needs a phone or a class");
  checkEdges(source, from, true, true);
  return { source, from, to: [], before: [], after: [] };
}

export function parseRule(source: string): ParsedRule {
  const tokens = tokensOf(source);
  const end = { start: source.length, end: source.length + 1 };
  const [arrow, slash, focus] = [ARROW, SLASH, FOCUS].map((sign) => {
    const [first, second] = [
      tokens.findIndex(({ text }) => sign.test(text)),
      tokens.findLastIndex(({ text }) => sign.test(text)),
    ];
    if (first !== second) throw faultIn(source, tokens[second], `A rule has only one ${tokens[second].text}`);
    return first < 0 ? tokens.length : first;
  });
  if (arrow === tokens.length)
    throw faultIn(source, end, "A rule is A -> B, or A -> B / LEFT _ RIGHT, with spaces between its parts");
  if (slash < arrow) throw faultIn(source, tokens[slash], "The context comes after A -> B");
  if (focus < slash) throw faultIn(source, tokens[focus], "_ belongs in the context, after a /");
  if (slash < tokens.length && focus === tokens.length)
    throw faultIn(source, end, "The context needs a _ for the place of the change");
  const side = (first: number, last: number, place: Span): Part[] => {
    const own = tokens.slice(first, last);
    if (own.length === 0)
      throw faultIn(source, place, "A phone is missing beside the arrow. For nothing, write ∅ or 0");
    const parts = own.length === 1 && /^[∅0]$/.test(own[0].text) ? [] : partsOf(source, own);
    checkEdges(source, parts, false, false);
    return parts;
  };
  const [from, to] = [side(0, arrow, tokens[arrow]), side(arrow + 1, slash, tokens[arrow])];
  const [before, after] = [tokens.slice(slash + 1, focus), tokens.slice(focus + 1)].map((own) => partsOf(source, own));
  checkEdges(source, before, true, false);
  checkEdges(source, after, false, true);
  if (from.length === 0 && (to.length === 0 || before.length + after.length === 0))
    throw faultIn(source, tokens[0], "An insertion needs a phone and a context");
  to.forEach((part, i) => {
    if (part.kind === "set" && from.at(i)?.names.length !== part.names.length)
      throw faultIn(source, part, "A set here needs a set of as many phones before the arrow");
  });
  return { source, from, to, before, after };
}

/** The message has the pattern on a line of its own, with the place marked below it. */
export function faultIn(source: string, { start, end }: Span, cause: string): InputError {
  const widthOf = (text: string): number => Array.from(text.replace(/\p{M}/gu, "")).length;
  const marker =
    " ".repeat(widthOf(source.slice(0, start))) + "^".repeat(Math.max(1, widthOf(source.slice(start, end))));
  return new InputError(`${cause}, at column ${start + 1}:\n  ${source}\n  ${marker}`, { cause });
}

function tokensOf(source: string): Token[] {
  if (source.length > LONGEST_PATTERN)
    throw new InputError(`A pattern may have at most ${number(LONGEST_PATTERN)} characters.`);
  return Array.from(source.matchAll(TOKEN), ({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

function partsOf(source: string, tokens: readonly Token[]): Part[] {
  const unescaped = (name: string): string => composed(name.replace(/^\\(?=.)/, ""));
  return tokens.map(({ text, start, end }) => {
    if (text === "]" || text === "∅")
      throw faultIn(
        source,
        { start, end },
        text === "]" ? "This ] closes nothing" : "∅ stands alone, on one side of the arrow",
      );
    if (!text.startsWith("[")) return { kind: text === "#" ? "edge" : "phone", names: [unescaped(text)], start, end };
    if (!text.endsWith("]") || text.includes("[", 1))
      throw faultIn(source, { start, end: start + 1 }, "This [ is never closed");
    const names = text.slice(1, -1).match(/\S+/g)?.map(unescaped) ?? [];
    if (names.length === 0) throw faultIn(source, { start, end }, "These brackets are empty");
    return { kind: "set", names, start, end };
  });
}

function checkEdges(source: string, parts: readonly Part[], mayStart: boolean, mayEnd: boolean): void {
  const stray = parts.find(
    ({ kind }, i) => kind === "edge" && !(mayStart && i === 0) && !(mayEnd && i === parts.length - 1),
  );
  if (stray) throw faultIn(source, stray, "# is the word's edge, so it stands first or last in a pattern or a context");
}
