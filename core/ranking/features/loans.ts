import type { EntryContext, Features } from "./context";

/** What marks a loan, a foreign name or initials, whose odd sound is no error. */
export const loanFeatures: Features<EntryContext> = {
  loanLikeness({ models, entry }) {
    const ratios = models.loans.logRatios(entry.letters);
    return ratios.reduce((a, b) => a + b) / ratios.length;
  },
  mostLoanLike: ({ models, entry }) => Math.max(...models.loans.logRatios(entry.letters)),
  /** In nats a letter, against what is usual in this lexicon. */
  oddSpelling: ({ models, entry, likelihoods }) =>
    models.usualSpelling - likelihoods.spelling / (entry.letters.length + 1),
  rarestLetterPair: ({ models, entry }) => Math.log(Math.min(...models.spellings.trace(entry.letters).probs)),
  caseRarity: ({ models, entry }) => -Math.log(models.caseShares[entry.letterCase]),
  // Said letter by letter, a word has a syllable for each. This needs no list of the letters' names.
  syllablesPerLetter: ({ models, entry: { letters, phones } }) =>
    phones.filter((phone) => models.joint.corpus.sounds[phone].vowel).length / letters.length,
  hasSigns: ({ models, entry }) =>
    entry.letters.some((letter) => !/[\p{L}\p{M}']/u.test(models.joint.corpus.graphemes[letter])),
};
