// `npm run fit`: fits the ranking's weights on every lexicon, and writes them into the source.
import { Fit, gatherTraining } from "./fit";
import { writeWeights } from "./weights-file";

writeWeights(new Fit(await gatherTraining()).weights);
