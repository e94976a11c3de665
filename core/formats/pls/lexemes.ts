/** Finds the lexemes in a stretch of PLS. A broken one is reported and costs only itself. */
import type { Span } from "../../support/text";
import { listed, shortened } from "../../support/wording";
import type { Block } from "../block";
import { isPastRepair } from "../problem-limit";
import type { Dialect } from "./dialect";
import { localName, scan, type Piece, type Tag } from "./xml";

export interface Element extends Span {
  readonly tag: Tag;
  /** Between its tags. */
  readonly inner: Span;
}

export interface Child extends Element {
  readonly texts: readonly Piece[];
}

export interface Lexeme extends Element {
  readonly children: readonly Child[];
}

export function readLexemes(block: Block, dialect: Dialect, take: (lexeme: Lexeme) => void): void {
  const children = [dialect.grapheme, dialect.phoneme, ...dialect.others];
  let lexeme: { tag: Tag; children: Child[] } | undefined;
  let child: { tag: Tag; texts: Piece[] } | undefined;
  /** After a fault, all is skipped up to the next lexeme. */
  let skipping = false;
  const fail = ({ start, end }: Span, message: string): void => {
    block.report({ start, end }, message);
    lexeme = child = undefined;
    skipping = true;
  };
  const failIfOpen = (): void => {
    const tag = (child ?? lexeme)?.tag;
    if (tag) fail(tag, `This ${written(tag)} is never closed.`);
  };
  scan(block.text, (piece) => {
    if (isPastRepair(block, piece.start)) {
      lexeme = child = undefined;
      return;
    }
    if (!("name" in piece)) {
      if (child) child.texts.push(piece);
      else if (lexeme && /\S/.test(block.text.slice(piece.start, piece.end)))
        fail(piece, `This text stands outside any <${dialect.grapheme}> or <${dialect.phoneme}>.`);
      return;
    }
    const name = localName(piece);
    if (name === dialect.lexeme && piece.kind !== "close") {
      failIfOpen();
      skipping = false;
      if (piece.kind === "open") lexeme = { tag: piece, children: [] };
      else fail(piece, `This <${dialect.lexeme}> has no <${dialect.grapheme}>.`);
    } else if (!lexeme) {
      if (!skipping && children.includes(name))
        fail(piece, `This ${written(piece)} stands outside any <${dialect.lexeme}>.`);
    } else if (child) {
      if (piece.kind !== "close") failIfOpen();
      else if (piece.name !== child.tag.name) fail(piece, `${written(piece)} cannot close ${written(child.tag)}.`);
      else lexeme.children.push({ ...element(child.tag, piece), texts: child.texts });
      child = undefined;
    } else if (piece.kind === "close") {
      if (name === dialect.lexeme) take({ ...element(lexeme.tag, piece), children: lexeme.children });
      else if (dialect.roots.includes(name)) failIfOpen();
      else fail(piece, `${written(piece)} cannot close ${written(lexeme.tag)}.`);
      lexeme = undefined;
    } else if (!children.includes(name) && name === piece.name) {
      const held = listed(children.map((each) => `<${each}>`));
      fail(piece, `A ${dialect.lexeme} holds ${held}, but no ${written(piece)}.`);
    } else if (piece.kind === "open") child = { tag: piece, texts: [] };
    else lexeme.children.push({ ...element(piece, piece), texts: [] });
  });
  failIfOpen();
}

/** A block ends with the first line that leaves no lexeme, comment or tag open, or else before the next lexeme. */
export function lexemeLines({ lexeme, roots }: Dialect): (lines: readonly string[], first: number) => number {
  const opener = new RegExp(String.raw`^[ \t]*<(\w+:)?${lexeme}\b`);
  const marks = new RegExp(String.raw`<!--|-->|</?(?:\w+:)?(?:${[lexeme, ...roots].join("|")})\b|[<>]`, "g");
  return (lines, first) => {
    let [inLexeme, inComment, inTag] = [false, false, false];
    for (let index = first; index < lines.length; index++) {
      if (index > first && !inComment && opener.test(lines[index])) return index - first;
      for (const mark of lines[index].match(marks) ?? []) {
        if (inComment || mark === "<!--") inComment = mark !== "-->";
        else {
          inTag = mark[0] === "<";
          if (inTag && mark !== "<") inLexeme = mark[1] !== "/" && mark.endsWith(lexeme);
        }
      }
      if (!inLexeme && !inComment && !inTag) return index + 1 - first;
    }
    return lines.length - first;
  };
}

function element(tag: Tag, closer: Tag): Element {
  return { tag, start: tag.start, end: closer.end, inner: { start: tag.end, end: Math.max(tag.end, closer.start) } };
}

function written({ kind, name }: Tag): string {
  return `<${kind === "close" ? "/" : ""}${shortened(name)}>`;
}
