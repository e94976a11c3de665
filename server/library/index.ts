import { InputError } from "../../core";
import { parseSettings } from "../engine/config/parse";
import type * as api from "./api";
import { LibraryLexicon } from "./lexicon";

export { InputError };

export const openLexicon: typeof api.openLexicon = (path, options = {}) =>
  Promise.resolve().then(() => new LibraryLexicon(path, parseSettings(options)));
