import type { Entry } from "../../formats/block";
import type { Check } from "../finding";
import { htkTarget, kaldiTarget, mfaTarget, sphinxTarget } from "./recognisers";
import { azureTarget, elevenLabsTarget, festivalTarget, pollyTarget } from "./synthesisers";
import type { Target } from "./target";

export const targets: readonly Target[] = [
  kaldiTarget,
  mfaTarget,
  sphinxTarget,
  festivalTarget,
  htkTarget,
  pollyTarget,
  azureTarget,
  elevenLabsTarget,
];

export function targetNamed(id: string | undefined): Target | undefined {
  return targets.find((target) => target.id === id);
}

export const refusedByTarget: Check = {
  name: "target",
  severity: "error",
  summary: "Something that the tool named by --target would refuse or misread.",
  prepare(lexicon) {
    const target = targetNamed(lexicon.options.target);
    if (!target) return () => undefined;
    const { id, title, formats } = target;
    const isLoaded = formats.includes(lexicon.format.id) && lexicon.reader.description === undefined;
    const ofFile = isLoaded
      ? (target.refusesFile?.(lexicon) ?? [])
      : [
          `does not read ${lexicon.format.id} laid out like this. "phonolint convert --target ${id}" writes what it loads`,
        ];
    return (block, report) => {
      const span = { start: 0, end: block.text.search(/[\r\n]|$/) };
      const refuse = (cause: string | undefined, entry?: Entry): void => {
        if (cause !== undefined)
          report({
            entry,
            span: entry?.headwordSpan ?? span,
            message: `${title} ${cause}.`,
            trait: `have the same fault: ${title} ${cause}`,
          });
      };
      if (block.line === 0) for (const cause of ofFile) refuse(cause);
      if (isLoaded) refuse(target.refusesBlock?.(block, lexicon), block.entries.at(0));
      for (const entry of block.entries) if (entry.symbols.length > 0) refuse(target.refusesEntry?.(entry), entry);
    };
  },
};
