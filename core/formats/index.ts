import { cmudict } from "./cmudict";
import type { Format } from "./format";
import { tsv } from "./tsv";

/** Of two formats that fit a file equally well, the earlier is taken. */
export const formats: readonly Format[] = [tsv, cmudict];
