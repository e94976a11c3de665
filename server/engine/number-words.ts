// A bundle of its own, so that no other work waits for it to load.
import * as amET from "n2words/am-ET";
import * as arSA from "n2words/ar-SA";
import * as azAZ from "n2words/az-AZ";
import * as bnBD from "n2words/bn-BD";
import * as csCZ from "n2words/cs-CZ";
import * as daDK from "n2words/da-DK";
import * as deDE from "n2words/de-DE";
import * as elGR from "n2words/el-GR";
import * as enGB from "n2words/en-GB";
import * as enIN from "n2words/en-IN";
import * as enUS from "n2words/en-US";
import * as esES from "n2words/es-ES";
import * as esMX from "n2words/es-MX";
import * as faIR from "n2words/fa-IR";
import * as fiFI from "n2words/fi-FI";
import * as filPH from "n2words/fil-PH";
import * as frBE from "n2words/fr-BE";
import * as frFR from "n2words/fr-FR";
import * as guIN from "n2words/gu-IN";
import * as haNG from "n2words/ha-NG";
import * as heIL from "n2words/he-IL";
import * as hiIN from "n2words/hi-IN";
import * as hrHR from "n2words/hr-HR";
import * as huHU from "n2words/hu-HU";
import * as idID from "n2words/id-ID";
import * as itIT from "n2words/it-IT";
import * as jaJP from "n2words/ja-JP";
import * as kaGE from "n2words/ka-GE";
import * as knIN from "n2words/kn-IN";
import * as koKR from "n2words/ko-KR";
import * as ltLT from "n2words/lt-LT";
import * as lvLV from "n2words/lv-LV";
import * as mrIN from "n2words/mr-IN";
import * as msMY from "n2words/ms-MY";
import * as nbNO from "n2words/nb-NO";
import * as nlNL from "n2words/nl-NL";
import * as paIN from "n2words/pa-IN";
import * as plPL from "n2words/pl-PL";
import * as ptPT from "n2words/pt-PT";
import * as roRO from "n2words/ro-RO";
import * as ruRU from "n2words/ru-RU";
import * as srRS from "n2words/sr-Cyrl-RS";
import * as svSE from "n2words/sv-SE";
import * as swKE from "n2words/sw-KE";
import * as taIN from "n2words/ta-IN";
import * as teIN from "n2words/te-IN";
import * as thTH from "n2words/th-TH";
import * as trTR from "n2words/tr-TR";
import * as ukUA from "n2words/uk-UA";
import * as urPK from "n2words/ur-PK";
import * as viVN from "n2words/vi-VN";
import * as yoNG from "n2words/yo-NG";
import * as zhCN from "n2words/zh-Hans-CN";
import * as zhTW from "n2words/zh-Hant-TW";

interface Numerals {
  toCardinal(value: string): string;
  toOrdinal?(value: string): string;
}

/** By language and region. A language's first serves its other regions. */
const NUMERALS: Readonly<Record<string, Numerals>> = {
  arSA,
  azAZ,
  bnBD,
  csCZ,
  daDK,
  deDE,
  elGR,
  enUS,
  enGB,
  enIN,
  esES,
  esMX,
  faIR,
  fiFI,
  filPH,
  frFR,
  frBE,
  guIN,
  haNG,
  heIL,
  hiIN,
  hrHR,
  huHU,
  idID,
  itIT,
  jaJP,
  kaGE,
  knIN,
  koKR,
  ltLT,
  lvLV,
  mrIN,
  msMY,
  nbNO,
  nlNL,
  paIN,
  plPL,
  ptPT,
  roRO,
  ruRU,
  srRS,
  svSE,
  swKE,
  taIN,
  teIN,
  thTH,
  trTR,
  ukUA,
  urPK,
  viVN,
  yoNG,
  amET,
  zhCN,
  zhTW,
};

/** `undefined` for a language or a number that has no words here. */
export function numberWords(language: string, digits: string, ordinal: boolean): string | undefined {
  const [code, ...rest] = language.split(/[-_]/);
  const names = Object.keys(NUMERALS).filter((name) => name.slice(0, -2) === code.toLowerCase());
  const name = names.find((each) => each.slice(-2) === rest.at(-1)?.toUpperCase()) ?? names.at(0);
  try {
    return name && (ordinal ? NUMERALS[name].toOrdinal?.(digits) : NUMERALS[name].toCardinal(digits));
  } catch {
    return undefined;
  }
}
