import { celex } from "./celex";
import { cmudict, nltk, sphinx } from "./cmudict";
import { britfone, csv } from "./csv";
import { barTable, colonTable } from "./delimited";
import { ephod } from "./ephod";
import { festival } from "./festival";
import type { Format } from "./format";
import { beep, htk, julius, voca } from "./htk";
import { kaldi, kaldiProb, kaldiSilprob, mfa } from "./kaldi";
import { names, news } from "./news";
import { pls } from "./pls";
import { timit } from "./timit";
import { json, jsonLines, yaml } from "./tree";
import { ipaDict, nettalk, rime, tsv, wikipron } from "./tsv";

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
  barTable,
  colonTable,
  rime,
  htk,
  beep,
  julius,
  voca,
  nettalk,
  timit,
  celex,
  ephod,
  festival,
  pls,
  json,
  jsonLines,
  yaml,
  news,
  names,
];
