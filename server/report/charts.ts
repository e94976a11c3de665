import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { number, shortened, type Confusion, type CurvePoint, type LetterSounds, type RuleSupport } from "../../core";
import { Html, markup } from "./html";

const WIDTH = 820;
const ROW_HEIGHT = 22;
/** Of a character in a label, as a share of the chart's width. */
const CHARACTER_SHARE = 0.01;

export function curveChart(curve: readonly CurvePoint[]): Html {
  const line = (y: "wordAccuracy" | "phoneAccuracy", name: string, colour: string, dy: number): Plot.Markish => {
    const place = { x: "trainingWords", y };
    const text = (point: CurvePoint): string => `${Math.round(100 * point[y])}%`;
    return [
      Plot.line(curve, { ...place, stroke: colour, marker: "dot" }),
      Plot.text(curve, { ...place, text, fill: colour, dy }),
      Plot.text(curve.slice(-1), { ...place, text: () => name, fill: colour, dx: 22, dy, textAnchor: "start" }),
    ];
  };
  const sizes = curve.map(({ trainingWords }) => trainingWords);
  return draw("Word and phone accuracy by the number of words learned from", {
    height: 320,
    marginTop: 30,
    marginLeft: 48,
    marginRight: 70,
    marginBottom: 44,
    x: { type: "log", inset: 24 },
    y: { domain: [0, 1], label: null, grid: true, ticks: 5, tickFormat: ".0%" },
    marks: [
      // A log scale would leave some of its own tick labels out.
      Plot.axisX(sizes, { label: "Words learned from", text: number }),
      line("phoneAccuracy", "phones", "var(--second)", -12),
      line("wordAccuracy", "words", "var(--first)", 14),
    ],
  });
}

export function confusionChart(confusions: readonly Confusion[]): Html {
  const name = (phone: string): string => shortened(phone, 10) || "∅";
  const bars = confusions.map(({ listed, predicted, count }) => ({
    label: `${name(listed)} → ${name(predicted)}`,
    count,
  }));
  return barChart("How often a listed phone was predicted as another", bars);
}

export function supportChart({ bands }: RuleSupport): Html {
  const bars = bands.map(({ least, most, count }) => ({
    label: least === most ? "1 entry" : `${number(least)}–${number(most)}`,
    count,
  }));
  return barChart("The number of rules by the number of entries that follow them", bars);
}

export function soundChart(letters: readonly LetterSounds[]): Html {
  const shares = letters.flatMap(({ letter, count: total, sounds }) => {
    let end = 0;
    return sounds.map(({ sound, count }, rank) => {
      const start = end;
      end += count / total;
      const label = end - start > CHARACTER_SHARE * (sound.length + 1) ? sound : "";
      return { letter, start, end, middle: (start + end) / 2, label, rank };
    });
  });
  type Share = (typeof shares)[number];
  const fill = ({ rank }: Share): string => `var(--share-${rank % 4})`;
  return draw("The share of each letter's sounds", {
    height: 30 + ROW_HEIGHT * letters.length,
    marginTop: 30,
    marginBottom: 0,
    x: { domain: [0, 1], axis: "top", label: null, tickFormat: ".0%" },
    y: { type: "band", domain: letters.map(({ letter }) => letter), label: null, tickSize: 0 },
    color: { type: "identity" },
    marks: [
      Plot.barX(shares, { x1: "start", x2: "end", y: "letter", fill }),
      Plot.text(
        shares.filter(({ label }) => label),
        { x: "middle", y: "letter", text: "label" },
      ),
    ],
  });
}

function barChart(description: string, bars: readonly { label: string; count: number }[]): Html {
  const place = { x: "count", y: "label" };
  return draw(description, {
    height: ROW_HEIGHT * bars.length,
    marginTop: 0,
    marginBottom: 0,
    marginLeft: 20 + WIDTH * CHARACTER_SHARE * Math.max(...bars.map(({ label }) => label.length)),
    marginRight: 60,
    x: { axis: null },
    y: { type: "band", domain: bars.map(({ label }) => label), label: null, tickSize: 0, padding: 0.25 },
    marks: [
      Plot.barX(bars, { ...place, fill: "var(--first)" }),
      Plot.text(bars, { ...place, text: "count", textAnchor: "start", dx: 6 }),
    ],
  });
}

/** Drawn here as SVG, so the page carries no library and prints as it looks. */
function draw(description: string, options: Plot.PlotOptions): Html {
  // Both libraries speak of the DOM's types, which the server is compiled without.
  const { document } = parseHTML("<html></html>") as { document: never };
  const svg = Plot.plot({ ...options, document, width: WIDTH }) as { outerHTML: string };
  return markup`<figure role="img" aria-label="${description}">${new Html(svg.outerHTML)}</figure>`;
}
