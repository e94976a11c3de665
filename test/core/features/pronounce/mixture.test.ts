import { expect, test } from "vitest";
import { withOpinions } from "../../../../core/features/pronounce/mixture";
import { Lexicon } from "../../../../core/lexicon/lexicon";

const { notation } = new Lexicon("CAT  K AE1 T\n", { format: "cmudict", phoneSet: "arpabet" });
const said = (phones, probability) => ({ symbols: phones.split(" "), probability });

test("another lexicon settles the phones, and the spelling the stress", () => {
  const spelled = [said("B IY1 OW0 T EH2 K", 0.6), said("B AY1 OW0 T EH2 K", 0.35)];
  const [best] = withOpinions(spelled, [[said("B AY2 OW0 T EH2 K", 0.95)]], notation);
  expect(best.symbols.join(" ")).toBe("B AY1 OW0 T EH2 K");
});
