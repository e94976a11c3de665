import { github } from "./github";
import { json } from "./json";
import { sarif } from "./sarif";
import { text } from "./text";

export type { CheckedFile } from "./reporter";

/** By the name that `check --format` takes. */
export const reporters = { text, json, sarif, github };
