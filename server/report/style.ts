/** Follows the system's theme, or the editor's, which VS Code gives as a class of the body. */
export const STYLE = `
:root { color-scheme: light dark; }
:root:has(.vscode-light, .vscode-high-contrast-light) { color-scheme: light; }
:root:has(.vscode-dark, .vscode-high-contrast:not(.vscode-high-contrast-light)) { color-scheme: dark; }
body {
  --paper: light-dark(#fff, #1f1f1f); --ink: light-dark(#1f2328, #dcdcdc); --faint: light-dark(#59636e, #a0a6ad);
  --rule: light-dark(#d8dee4, #3c3c3c); --panel: light-dark(#f5f7f9, #292929);
  --first: light-dark(#0b62c4, #62aaf7); --second: light-dark(#a85400, #eba54f); --error: light-dark(#c4232f, #ff8a85);
  --share-0: light-dark(#a9cdf5, #25507f); --share-1: light-dark(#f6d3a3, #70491a);
  --share-2: light-dark(#b4e0c0, #26583a); --share-3: light-dark(#ddc9f0, #55407a);
  max-width: 72rem; margin: 0 auto; padding: 1.5rem; font: 14px/1.5 system-ui, sans-serif;
  background: var(--paper); color: var(--ink);
}
h1 { margin: 0; font-size: 1.6rem; overflow-wrap: anywhere; }
h2 { margin: 2.2rem 0 0.2rem; font-size: 1.15rem; }
p { max-width: 50rem; margin: 0.4rem 0; color: var(--faint); }
a { color: var(--first); }
nav { display: flex; flex-wrap: wrap; gap: 0.2rem 1.2rem; }
dl { display: flex; flex-wrap: wrap; gap: 0.8rem; }
dl div { flex: 1 0 7rem; padding: 0.6rem 0.9rem; border-radius: 6px; background: var(--panel); }
dt, small, output { color: var(--faint); }
dd { margin: 0; font-size: 1.5rem; font-weight: 600; }
figure { margin: 0.8rem 0; }
figure svg { font-size: 12px; }
input { width: min(20rem, 70%); padding: 0.35rem 0.6rem; font: inherit; color: var(--ink); background: var(--paper);
  border: 1px solid var(--faint); border-radius: 4px; }
.rows { max-height: 28rem; overflow: auto; border: 1px solid var(--rule); border-radius: 6px; }
table { width: 100%; border-collapse: collapse; font-size: 13px; }
th { position: sticky; top: 0; background: var(--panel); white-space: nowrap; }
th, td { padding: 0.35rem 0.6rem; text-align: left; vertical-align: baseline; }
td { border-top: 1px solid var(--rule); unicode-bidi: isolate; }
th button { padding: 0; border: 0; font: inherit; color: inherit; background: none; cursor: pointer; }
[aria-sort=ascending] button::after { content: " ▲"; }
[aria-sort=descending] button::after { content: " ▼"; }
td.term, td b { font-family: ui-monospace, "DejaVu Sans Mono", monospace; font-size: 0.92em; }
td.term { min-width: 8.5rem; }
td.label { white-space: nowrap; }
td small { display: block; font-size: inherit; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.error { color: var(--error); }
.warning { color: var(--second); }
@media print { .rows { max-height: none; } input, nav { display: none; } }
`;
