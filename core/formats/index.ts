import { celex } from "./celex";
import { cmudict, nltk, sphinx } from "./cmudict";
import { britfone, csv } from "./csv";
import { ephod } from "./ephod";
import { festival } from "./festival";
import type { Format } from "./format";
import { beep, htk, julius } from "./htk";
import { kaldi, kaldiProb, kaldiSilprob, mfa } from "./kaldi";
import { names, news } from "./news";
import { pls } from "./pls";
import { timit } from "./timit";
import { ipaDict, nettalk, tsv, wikipron } from "./tsv";

/** Of two formats that fit a file equally well, the earlier is taken. */
export const formats: readonly Format[] = [
  tsv,
  cmudict,
  sphinx,
  nltk,
  kaldi,
  kaldiProb,
  kaldiSilprob,
  mfa,
  wikipron,
  ipaDict,
  britfone,
  csv,
  htk,
  beep,
  julius,
  nettalk,
  timit,
  celex,
  ephod,
  festival,
  pls,
  news,
  names,
];
