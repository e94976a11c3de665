import { SaxesParser } from "saxes";
import type { Steps } from "../../support/steps";
import { shortened } from "../../support/wording";
import type { TextFault } from "../format";

const CHARACTERS_A_STEP = 50_000;

/** The reader is lenient, so that one slip costs one lexeme. A speech service refuses the whole file for it. */
export function* wellFormed(xml: string): Steps<TextFault | undefined> {
  const parser = new SaxesParser({ xmlns: true, position: false });
  let fault: TextFault | undefined;
  parser.on("error", ({ message }) => {
    const cause = message
      .replace(/\.$/, "")
      .replace("documents may contain only one root", "this element stands outside the root, which has been closed");
    fault ??= {
      offset: Math.max(0, parser.position - 1),
      message: `This is not well-formed XML: ${shortened(cause, 120)}.`,
    };
  });
  for (let at = 0; at < xml.length && !fault; at += CHARACTERS_A_STEP) {
    parser.write(xml.slice(at, at + CHARACTERS_A_STEP));
    yield;
  }
  if (!fault && xml.trim() !== "") parser.close();
  return fault;
}
