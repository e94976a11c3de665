import { createHash } from "node:crypto";
import { counted, number, percent, type LetterSounds, type Report, type Study } from "../../core";
import { confusionChart, curveChart, soundChart, supportChart } from "./charts";
import { Html, markup, type Content } from "./html";
import { STYLE } from "./style";
import { table, TABLE_SCRIPT } from "./table";

const MOST_CONFUSIONS = 15;
const MOST_CHARTED_LETTERS = 40;
const MOST_SOUNDS = 8;

type Section = readonly [id: string, title: string, body: Content];

/** The page may load nothing, and may run only its own script. */
export function renderPage(report: Report): string {
  const { name, format, entries, findingCount, caveat, study } = report;
  const scriptHash = createHash("sha256").update(TABLE_SCRIPT).digest("base64");
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'; base-uri 'none'; form-action 'none'`;
  const figures = {
    Entries: number(entries),
    Findings: number(findingCount),
    ...(study && {
      "Word accuracy": share(study.accuracy.wordAccuracy),
      "Phone accuracy": share(study.accuracy.phoneAccuracy),
      Rules: number(study.rules.count),
    }),
  };
  const sections: Section[] = [["findings", "Findings", findings(report)], ...(study ? studySections(study) : [])];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Html(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name}: phonolint report</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<header>
<h1>${name}</h1>
<p>A phonolint report on a lexicon in ${format} format. ${caveat}</p>
<dl>${Object.entries(figures).map(([term, value]) => markup`<div><dt>${term}</dt><dd>${value}</dd></div>`)}</dl>
<nav>${sections.map(([id, title]) => markup`<a href="#${id}">${title}</a>`)}</nav>
</header>
<main>${sections.map(([id, title, body]) => markup`\n<section id="${id}"><h2>${title}</h2>${body}</section>`)}</main>
<script>${new Html(TABLE_SCRIPT)}</script>
</body>
</html>
`.source;
}

function findings({ findings: rows, findingCount }: Report): Content {
  if (rows.length === 0) return markup`<p>There are none.</p>`;
  const cut = rows.length < findingCount && `These are the first ${number(rows.length)}; phonolint check lists all.`;
  return [
    markup`<p>The most important first. A score is the estimated chance that the entry is wrong. ${cut}</p>`,
    table("findings", rows, [
      { title: "Line", look: "number", cell: ({ line }) => line, value: ({ line }) => line },
      { title: "Word", look: "term", cell: ({ word }) => word },
      { title: "Pronunciation", look: "term", cell: ({ pronunciation }) => pronunciation },
      {
        title: "Rule",
        look: "label",
        cell: ({ rule, severity }) => markup`${rule} <small class="${severity}">${severity}</small>`,
      },
      { title: "Score", look: "number", cell: ({ score }) => score?.toFixed(2), value: ({ score }) => score ?? -1 },
      { title: "Finding", cell: ({ message, fix }) => markup`${message} <small>${fix && `Fix: ${fix}`}</small>` },
    ]),
  ];
}

function studySections(study: Study): Section[] {
  return [
    ["accuracy", "Cross-validated accuracy", accuracy(study)],
    ["curve", "Learning curve", curve(study)],
    ["confusions", "Phones confused most", confusions(study)],
    ["letters", "Each letter’s sounds", letters(study)],
    ["rules", "Rules by support", rules(study)],
  ];
}

function accuracy({ words, accuracy: { words: tested, wordAccuracy, phoneAccuracy } }: Study): Content {
  const which =
    tested < words ? `a sample of ${number(tested)} of the ${number(words)} words` : `the ${counted(words, "word")}`;
  return markup`<p>Each of ${which} was predicted by a model that had not counted it.
<b>${share(wordAccuracy)}</b> came out exactly as one of their listed pronunciations, stress and tone included.
By edit distance to the nearest of those, <b>${share(phoneAccuracy)}</b> of the phones were right.</p>`;
}

function curve({ curve: points }: Study): Content {
  if (points.length < 2) return markup`<p>The lexicon is too small to have one.</p>`;
  return markup`<p>Accuracy on the same ${counted(points[0].words, "word")}, after learning from more and more of the
others. While it still rises, more entries would bring better predictions.</p>${curveChart(points)}`;
}

function confusions({ confusions: all }: Study): Content {
  if (all.length === 0) return markup`<p>Every prediction was right.</p>`;
  return markup`<p>Listed → predicted, in the cross-validation; ∅ is no phone. A pair that goes both ways may be one
that the lexicon writes inconsistently.</p>${confusionChart(all.slice(0, MOST_CONFUSIONS))}`;
}

function letters({ letters: all }: Study): Content {
  if (all.length === 0) return markup`<p>No entry could be aligned.</p>`;
  const cut = all.length > MOST_CHARTED_LETTERS && `The chart has the ${MOST_CHARTED_LETTERS} commonest letters.`;
  const describe = ({ sounds, count: total }: LetterSounds): Content => [
    sounds
      .slice(0, MOST_SOUNDS)
      .map(({ sound, count, example }, i) => [
        i > 0 && ", ",
        markup`<b>${sound}</b> ${count === total ? "always" : percent(count / total)} (${example})`,
      ]),
    sounds.length > MOST_SOUNDS && ` and ${number(sounds.length - MOST_SOUNDS)} more`,
  ];
  return [
    markup`<p>Where several letters make one sound, one of them has it and the others are silent. ${cut}</p>`,
    soundChart(all.slice(0, MOST_CHARTED_LETTERS)),
    table("letters", all, [
      { title: "Letter", look: "label", cell: ({ letter }) => letter },
      { title: "Uses", look: "number", cell: ({ count }) => number(count), value: ({ count }) => count },
      { title: "Sounds", cell: describe, value: ({ sounds }) => sounds.length },
    ]),
  ];
}

function rules({ rules: support }: Study): Content {
  const { count, strongest } = support;
  if (count === 0) return markup`<p>There are none.</p>`;
  const cut = strongest.length < count && `The table has the ${number(strongest.length)} with the most support.`;
  return [
    markup`<p>How many of the ${counted(count, "Default&Refine rule")} are followed by how many entries. A rule with
one entry is an exception, or an error. ${cut}</p>`,
    supportChart(support),
    table("rules", strongest, [
      { title: "Rule", look: "term", cell: ({ notation }) => notation },
      { title: "Says", cell: ({ inWords }) => inWords },
      { title: "Support", look: "number", cell: (rule) => number(rule.support), value: (rule) => rule.support },
      { title: "Examples", cell: ({ examples }) => examples.join(", ") },
    ]),
  ];
}

/** 100% is kept for no miss at all. */
function share(fraction: number): string {
  return fraction === 1 ? "100%" : `${Math.min(99.9, 100 * fraction).toFixed(1)}%`;
}
