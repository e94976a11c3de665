import { Block } from "../../formats/block";
import { Lexicon } from "../../lexicon/lexicon";
import { variantsOf } from "../../lexicon/variants";
import { firstCause, hasTrailingComment, isComment, SPACED_WORD, type Target } from "./target";

/** After utils/validate_dict_dir.pl and utils/prepare_lang.sh. */
export const kaldiTarget: Target = {
  id: "kaldi",
  title: "Kaldi",
  formats: ["kaldi", "kaldi-prob", "kaldi-silprob", "tsv", "mfa", "cmudict", "sphinx", "wikipron"],
  refusesEntry: ({ headword, symbols }) =>
    firstCause(
      [/^(<s>|<\/s>|<eps>|#0)$/.test(headword), `reserves the word ${headword}`],
      [/\s/.test(headword), SPACED_WORD],
      [
        symbols.some((symbol) => /^#|_[BEIS]$|^<eps>$/.test(symbol)),
        "reserves <eps>, and phones that start with # or end in _B, _E, _I or _S",
      ],
      [symbols.some((symbol) => /\s/.test(symbol)), "allows no white space but spaces and tabs"],
    ),
  refusesBlock: (block, lexicon) =>
    firstCause(
      [block.text.trim() === "" && block.lineEnd !== "", "refuses an empty line"],
      [block.entries.length > 0 && block.lineEnd === "", "refuses a last line without a line end"],
      [repeatsLine(block, lexicon), "refuses a repeated line"],
    ) ?? misreadAsPlainLine(block),
  refusesFile: ({ blocks }) =>
    blocks.some(({ lineEnd }) => lineEnd.includes("\r"))
      ? ["refuses carriage returns: save the file with LF line ends"]
      : [],
};

/** After parse_dictionary_file in montreal_forced_aligner/utils.py, and its manual's page on dictionaries. */
export const mfaTarget: Target = {
  id: "mfa",
  title: "The Montreal Forced Aligner",
  formats: ["mfa", "tsv", "kaldi", "kaldi-prob", "kaldi-silprob", "cmudict", "sphinx", "wikipron"],
  refusesEntry: ({ headword, symbols }) =>
    firstCause(
      [/\s/.test(headword), SPACED_WORD],
      [symbols.some((symbol) => /^(#\d+|<eps>)$/.test(symbol)), "reserves <eps> and #0, #1 and so on"],
      [/^(\d+\.\d+|1)$/.test(symbols[0]), `would take the phone ${symbols[0]} for a probability`],
    ),
  refusesBlock: (block) =>
    firstCause([
      block.entries.some(({ numbers }) => numbers && numbers[0].value < 0.01),
      "takes probabilities from 0.01 to 1",
    ]) ?? misreadAsPlainLine(block),
};

/** After dict_read and dict_init in PocketSphinx's dict.c. */
export const sphinxTarget: Target = {
  id: "sphinx",
  title: "PocketSphinx",
  formats: ["sphinx", "cmudict", "kaldi", "tsv"],
  fromArpabet: (symbol) => symbol.replace(/[012]$/, ""),
  refusesEntry: ({ headword }) =>
    firstCause(
      [/^(<s>|<\/s>|<sil>)$/.test(headword), `takes ${headword} only in its filler dictionary`],
      [/[ \t]/.test(headword), SPACED_WORD],
    ),
  refusesBlock(block, lexicon) {
    const entry = block.entries.at(0);
    if (!entry)
      return firstCause([
        isComment(block) && !/^(##|;;)/.test(block.text),
        "knows only comments that start with ## or ;;",
      ]);
    const earlier = variantsOf(lexicon, entry.headword).filter((other) => other.block.line < block.line);
    return firstCause(
      [
        entry.variant && !earlier.some(({ variant }) => !variant),
        "drops a numbered variant that does not follow its unnumbered word",
      ],
      [
        earlier.some(({ variant }) => variant?.value === entry.variant?.value),
        "drops a repeated word unless it has a number of its own, as in word(2)",
      ],
      [
        hasTrailingComment(block) || entry.tag !== undefined || block.entries.length > 1,
        "would take all that follows the word for its phones",
      ],
    );
  },
};

/** After the HTK Book's sections on strings and names, and on the dictionary. */
export const htkTarget: Target = {
  id: "htk",
  title: "HTK",
  formats: ["htk", "beep", "kaldi", "kaldi-prob", "tsv", "cmudict", "sphinx"],
  refusesEntry: ({ symbols }) =>
    firstCause(
      [symbols.some((symbol) => /[+-]/.test(symbol)), "takes + and - in a phone for its context"],
      [
        symbols.some((symbol) => /^["'\d]|\\/.test(symbol)),
        "misreads a phone that starts with a digit or a quote, or has a backslash",
      ],
    ),
  refusesBlock(block, { format }) {
    const isEscaped = ["htk", "beep"].includes(format.id);
    const hasOpenQuote = block.entries.length > 0 && /^\s*(["'])(?!.*\1(\s|$))/.test(block.text);
    return (
      firstCause(
        [
          hasOpenQuote || (!isEscaped && block.entries.some(({ headword }) => /^["']|\\/.test(headword))),
          "needs a backslash before a quote that starts a word, and before a backslash",
        ],
        [!isEscaped && block.entries.some(({ headword }) => headword.includes(" ")), SPACED_WORD],
      ) ?? misreadAsPlainLine(block)
    );
  },
};

/** For a tool that knows a word and its phones, and nothing else. */
function misreadAsPlainLine(block: Block): string | undefined {
  const entry = block.entries.at(0);
  return firstCause(
    [isComment(block) || hasTrailingComment(block), "has no comments, and would read this one as phones"],
    [entry?.variant, "would take the variant number for part of the word. It wants the word repeated"],
    [entry?.tag !== undefined || block.entries.length > 1, "would take all that follows the word for its phones"],
    [block.problems.some(({ trait }) => trait?.includes("header")), "would read this header as an entry"],
  );
}

function repeatsLine(block: Block, lexicon: Lexicon): boolean {
  return block.entries.some(({ headword }) =>
    lexicon.lookUp(headword).some((other) => other.block.line < block.line && other.block.text === block.text),
  );
}
