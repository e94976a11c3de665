import { RE2JS } from "re2js";
import { InputError } from "./input-error";
import { composed } from "./text";
import { number, shortened } from "./wording";

const LONGEST = 1000;

/** A user's regular expression for headwords, in any case. No expression takes long on any word. */
export function wordMatcher(source: string | undefined): (word: string) => boolean {
  if (source === undefined) return () => true;
  const refuse = (cause: string): never => {
    throw new InputError(`The regular expression ${shortened(source)} is refused: ${cause}.`);
  };
  if (source.length > LONGEST) refuse(`it has more than ${number(LONGEST)} characters`);
  let native: RegExp;
  try {
    // Without the u flag, \- and \' are allowed, as people expect.
    native = new RegExp(composed(source), /\\[pP]\{|[\uD800-\uDBFF]/.test(source) ? "iu" : "i");
  } catch (error) {
    return refuse((error as Error).message.replace(/^.*: /s, "").toLowerCase());
  }
  const plain = source.replace(/\\[pP]\{\w+\}|\\.|\[(?:\\.|[^\]\\])*\]/g, "a").replace(/\(\?<?[:=!]/g, "(");
  // Backtracking is quicker, and safe where it has few choices to go back to.
  if (!/\)[*+{]/.test(plain) && (plain.match(/[*+{]/g) ?? []).length <= 1 && (plain.match(/[?(]/g) ?? []).length <= 4)
    return (word) => native.test(composed(word));
  try {
    const linear = RE2JS.compile(composed(source), RE2JS.CASE_INSENSITIVE);
    return (word) => linear.matcher(composed(word)).find();
  } catch {
    return refuse("beside several repeats, look-arounds and back-references could take too long");
  }
}
