import type { Span } from "./text";

/** No tab may follow, since a line with one is an entry or a verdict. */
const MARKER = String.raw`(?:(?:<{7}|>{7}|\|{7})(?: [^\t\r\n]*)?|={7})`;
const WHOLE_TEXT = new RegExp(`^${MARKER}$`);
const ANY_LINE = new RegExp(`^${MARKER}$`, "gm");

export const CONFLICT_MESSAGE =
  "This is a merge-conflict marker. Keep one side of the conflict, and delete the markers";

/** Whether the line is one that git writes round the sides of a merge conflict. */
export function isConflictMarker(line: string): boolean {
  return WHOLE_TEXT.test(line);
}

export function conflictMarkersIn(text: string): Span[] {
  return Array.from(text.matchAll(ANY_LINE), ({ 0: marker, index }) => ({ start: index, end: index + marker.length }));
}
