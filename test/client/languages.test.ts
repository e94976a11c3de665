import { expect, test } from "vitest";
import { languageOfFileName } from "../../client/languages";

test.each([
  ["cmudict", ["cmudict", "cmudict-0.7b", "cmudict.0.6d", "cmudict.0.4", "cmudict-0.7a.txt", "en.dict", "TURTLE.DIC"]],
  ["celex", ["epl.cd", "DPW.CD", "gpw.cd"]],
  ["ephod", ["names.ephod"]],
  ["lexicon", ["lexicon.txt", "lexiconp.txt", "lexicon.tsv", "dutch.lex", "names.lexicon"]],
  [undefined, ["cmudict.py", "cmudict-0.7b.phones", "cmudict-0.7b.tar.gz", "cmudict-notes.txt", "a.txt", "a.tsv"]],
])("the language %s is given to %j", (language, names) => {
  for (const name of names) expect(languageOfFileName(name), name).toBe(language);
});
