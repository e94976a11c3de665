/** Finds the lexemes in a stretch of PLS. A broken one is reported and costs only itself. */
import { shortened } from "../../support/wording";
import type { Span } from "../../text";
import type { Block } from "../block";
import { isPastRepair } from "../problem-limit";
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

const CHILDREN = new Set(["grapheme", "phoneme", "alias", "example"]);

export function readLexemes(block: Block, take: (lexeme: Lexeme) => void): void {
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
        fail(piece, "This text stands outside any <grapheme> or <phoneme>.");
      return;
    }
    const name = localName(piece);
    if (name === "lexeme" && piece.kind !== "close") {
      failIfOpen();
      skipping = false;
      if (piece.kind === "open") lexeme = { tag: piece, children: [] };
      else fail(piece, "This <lexeme> has no <grapheme>.");
    } else if (!lexeme) {
      if (!skipping && CHILDREN.has(name)) fail(piece, `This ${written(piece)} stands outside any <lexeme>.`);
    } else if (child) {
      if (piece.kind !== "close") failIfOpen();
      else if (piece.name !== child.tag.name) fail(piece, `${written(piece)} cannot close ${written(child.tag)}.`);
      else lexeme.children.push({ ...element(child.tag, piece), texts: child.texts });
      child = undefined;
    } else if (piece.kind === "close") {
      if (name === "lexeme") take({ ...element(lexeme.tag, piece), children: lexeme.children });
      else if (name === "lexicon") failIfOpen();
      else fail(piece, `${written(piece)} cannot close ${written(lexeme.tag)}.`);
      lexeme = undefined;
    } else if (!CHILDREN.has(name) && name === piece.name) {
      fail(piece, `A lexeme holds <grapheme>, <phoneme>, <alias> and <example>, but no ${written(piece)}.`);
    } else if (piece.kind === "open") child = { tag: piece, texts: [] };
    else lexeme.children.push({ ...element(piece, piece), texts: [] });
  });
  failIfOpen();
}

/** A block ends with the first line that leaves no lexeme, comment or tag open, or else before the next lexeme. */
export function lexemeLines(lines: readonly string[], first: number): number {
  let [inLexeme, inComment, inTag] = [false, false, false];
  for (let index = first; index < lines.length; index++) {
    if (index > first && !inComment && /^[ \t]*<(\w+:)?lexeme\b/.test(lines[index])) return index - first;
    for (const mark of lines[index].match(/<!--|-->|<\/?(?:\w+:)?lex(?:eme|icon)\b|[<>]/g) ?? []) {
      if (inComment || mark === "<!--") inComment = mark !== "-->";
      else {
        inTag = mark[0] === "<";
        if (mark.includes("lex")) inLexeme = mark[1] !== "/" && mark.endsWith("lexeme");
      }
    }
    if (!inLexeme && !inComment && !inTag) return index + 1 - first;
  }
  return lines.length - first;
}

function element(tag: Tag, closer: Tag): Element {
  return { tag, start: tag.start, end: closer.end, inner: { start: tag.end, end: Math.max(tag.end, closer.start) } };
}

function written({ kind, name }: Tag): string {
  return `<${kind === "close" ? "/" : ""}${shortened(name)}>`;
}
