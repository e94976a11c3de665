// `npm run fit`: fits the ranking's weights on every lexicon, and writes them into the source.
// `npm run fit -- prefilter` then fits the prefilter to the scores that those weights give.
import { Fit, gatherTraining } from "./fit";
import { fitPrefilter, prefilterRows } from "./fit-prefilter";
import { writeWeights } from "./weights-file";

if (process.argv[2] === "prefilter") writeWeights("prefilter-weights", fitPrefilter(prefilterRows()));
else writeWeights("weights", new Fit(await gatherTraining()).weights);
