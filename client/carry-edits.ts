/**
 * Carries the edits made to a wrongly decoded file over to its right decoding: each line that is still as it was
 * misread becomes the line that it should have been. Other lines stay as they are.
 */
export function carryEdits(misread: string, correct: string, edited: string): string {
  const correctLines = linesOf(correct);
  // CAFÉ and CAFÈ are misread alike, so one misread line may stand for several.
  const readings = new Map<string, string[]>();
  linesOf(misread).forEach((line, i) => {
    if (line !== correctLines[i]) readings.set(line, [...(readings.get(line) ?? []), correctLines[i]]);
  });

  const parts = edited.split(/(\r\n|\r|\n)/);
  const occurrences = new Map<string, number>();
  for (const part of parts) {
    if (readings.has(part)) occurrences.set(part, (occurrences.get(part) ?? 0) + 1);
  }
  for (const [line, candidates] of readings) {
    // Once one of several such lines is gone, there is no telling which.
    if (occurrences.get(line) !== candidates.length) readings.delete(line);
  }
  return parts.map((part) => readings.get(part)?.shift() ?? part).join("");
}

function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}
