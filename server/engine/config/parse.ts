import { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode, type ParseError } from "jsonc-parser";
import { safeParse } from "valibot";
import { CONFLICT_MESSAGE, conflictMarkersIn } from "../../../core/support/conflict-markers";
import { InputError } from "../../../core/support/input-error";
import { splitLines } from "../../../core/support/text";
import { configSchema, settingsSchema, type ConfigContent, type LexiconSettings } from "./schema";

/** Comments and trailing commas are allowed, as in an editor's own settings. Throws at the first fault. */
export function parseConfig(path: string, text: string): ConfigContent {
  const refuse = (offset: number, message: string): InputError => {
    const { texts } = splitLines(text.slice(0, offset));
    const fault = { file: path, line: texts.length, cause: `${message}.` };
    return new InputError(`${path}:${texts.length}:${texts[texts.length - 1].length + 1}: ${message}.`, fault);
  };

  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (!tree || errors.length > 0) {
    const marker = conflictMarkersIn(text).at(0);
    if (marker) throw refuse(marker.start, CONFLICT_MESSAGE);
    const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
    throw refuse(errors[0].offset, `This is not valid JSON: ${cause.toLowerCase()}`);
  }

  const result = safeParse(configSchema, getNodeValue(tree), { abortEarly: true });
  if (result.success) return result.output;
  const [{ path: steps = [], message }] = result.issues;
  const keys = steps.map(({ key }) => key as string | number);
  const node = findNodeAtLocation(tree, keys) ?? findNodeAtLocation(tree, keys.slice(0, -1)) ?? tree;
  const name = keys.findLast((key) => typeof key === "string");
  const encoded = name === undefined ? "The file" : typeof keys.at(-1) === "number" ? `Each of "${name}"` : `"${name}"`;
  throw refuse((node.parent?.type === "property" ? node.parent : node).offset, `${encoded} ${message}`);
}

/** For settings that a program gives, in place of a file. */
export function parseSettings(given: unknown): LexiconSettings {
  const result = safeParse(settingsSchema, given, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message }] = result.issues;
  const name = path.map(({ key }) => key).findLast((key) => typeof key === "string");
  throw new InputError(`${name === undefined ? "The settings" : `"${name}"`} ${message}.`);
}
