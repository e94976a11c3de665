// The facade: all that the command line, the language server and the library know of core, by the user's job.

// Open a lexicon, and change it.
export { Analysis } from "./analysis/analysis";
export type { Source } from "./analysis/references";
export { formats } from "./formats";
export { lineNumberOf, symbolSpan, type Edit, type Entry } from "./formats/block";
export { formatNamed } from "./formats/detect";
export { isSpokenWord } from "./formats/fillers";
export { type Columns, parseColumns } from "./formats/table/columns";
export { cursorAt, type Cursor } from "./lexicon/cursor";
export { textEditsOf, textAfter } from "./lexicon/edits";
export { Lexicon, type HouseRule } from "./lexicon/lexicon";
export { writerOf } from "./lexicon/writer";
export { phoneSets } from "./phones";
export { Notation, phoneSetNamed } from "./phones/notation";
export { LEAST_TO_JUDGE, LEAST_TO_PREDICT } from "./ranking/model-data";

// Check it, fix it and review it.
export { DEFAULT_THRESHOLD } from "./analysis/learned-findings";
export { isAboutEntry, Verdicts, verdictsAgainst, type Verdict } from "./analysis/verdicts";
export { rules } from "./checks";
export { compareByImportance, SEVERITIES, type Finding, type Fix, type Severity } from "./checks/finding";
export { missingPronunciation } from "./checks/missing-pronunciation";
export { unsorted } from "./checks/unsorted";
export { targetNamed, targets } from "./checks/targets";
export { fixesOf } from "./features/fix/fixes-of";
export { applySafeFixes, hasConflict, type Fixed } from "./features/fix/safe-fixes";
export { findingsAsData, inReadingOrder, locationOf } from "./features/review/finding-data";
export { withoutKnown } from "./features/review/baseline";
export { formattingEdits } from "./features/tidy/format";
export { sortingEdits } from "./features/tidy/sort";

// Explain an entry.
export { alignedChunks } from "./features/explain/alignments";
export { explain } from "./features/explain/explain";
export { DEFAULT_EXPLAINERS, needsTraining } from "./features/explain/explainers";
export { explanationAsData } from "./features/explain/explanation-data";
export { rangeOfUse, traceAt, usesOf, type Use, letterAt, symbolsOfUse } from "./features/explain/rule-uses";
export { Rulebook, rulebookOf, rulesOf } from "./features/explain/rulebook";
export { LexiconModels } from "./ranking/lexicon-models";

// Pronounce, add and spell words.
export { Guesser } from "./features/bootstrap/guesser";
export { Suggester, suggestWords } from "./features/bootstrap/suggester";
export { phoneCompletions, preparePhoneCompletions } from "./features/completion/phones";
export { ghostText, pronunciationCompletions } from "./features/completion/pronunciations";
export { predictMissing, proposeWords, wordsIn, type LeftOut, MOST_NEW_WORDS } from "./features/pronounce/new-words";
export { parseAddition, typedFix, readTyped } from "./features/pronounce/typed";
export { looksEnglish } from "./features/pronounce/english";
export { headwordFixes, phonesWithoutHeadword } from "./features/spell/headword-fixes";
export { soundAlikes, type SoundAlike } from "./features/spell/sound-alikes";
export { pronunciationsMeant } from "./features/spell/sound-query";
export { PhoneReader } from "./features/spell/typed-phones";

// Search, rewrite, compare and convert.
export { rewrite } from "./features/rewrite";
export { convert } from "./features/convert";
export { diffLexicons } from "./features/compare/diff";
export { diffAsData, diffAsText } from "./features/compare/report";
export { bracketed, markedAgainst, markedWhere, nearestTo } from "./features/compare/marked";
export { allEntries, findHeadwords } from "./features/search/headwords";
export { type Search, findEntries, patternFor } from "./features/search/find";

// Choose a learner, and measure it.
export { aligners, DEFAULT_ALIGNER, type AlignerChoice, type AlignerName } from "./align";
export type { Example } from "./align/corpus";
export { holdsNames } from "./align/name-list";
export { parsePinyin, type PinyinTable } from "./align/pinyin";
export type { Confusion } from "./evaluate/metrics";
export type { Estimate } from "./evaluate/scores";
export { foldSplits, splitOff, wordCountOf, type Split } from "./evaluate/splits";
export { miners } from "./features/mining";
export { mine, type Mined } from "./features/mining/mine";
export { readPairList, type PairList } from "./features/mining/pair-list";
export { isTitle } from "./features/mining/titles";
export type { CurvePoint, LetterSounds, Report, RuleSupport, Study } from "./features/report/report";
export { learnerNamed, learners, ruleLearners } from "./learners";
export type { Options } from "./learners/learner";
export { stressChoices } from "./learners/stress";

// Put results into words.
export type { BugReporter } from "./support/bugs";
export { InputError } from "./support/input-error";
export { alignColumns, paragraph, toMarkdown, toPlainText } from "./support/rich-text";
export { Tally } from "./support/tally";
export { splitLines, wordKey, type Position, type Range } from "./support/text";
export { counted, listed, number, percent, shortened } from "./support/wording";
