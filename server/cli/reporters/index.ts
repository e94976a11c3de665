import { json } from "./json";
import { text } from "./text";

export type { CheckedFile } from "./reporter";

/** By the name that `check --format` takes. */
export const reporters = { text, json };
