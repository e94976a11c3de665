export { headwordCaseOf } from "./lexicon/headword-form";
