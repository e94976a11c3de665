/** The table's page: tabs, filters and actions above the grid, and the keys. */

import type { Proposal } from "../../../server/lsp/protocol";
import type { ActionName, ToPage } from "../messages";
import { Details } from "./details";
import { button, element, send } from "./dom";
import { Grid } from "./grid";
import { List } from "./list";

const ACTION_KEYS: Record<ActionName, string> = {
  accept: "F4",
  acceptAll: "Ctrl+Enter",
  dismiss: "F9",
  undo: "Ctrl+Z",
};

const lists = new Map<string, List>();
let list = new List();
let tab = "";
let audio: AudioContext | undefined;

const tabs = element("div", { role: "tablist" });
const filter = element("input", { type: "search", placeholder: "Filter (/)", "aria-label": "Filter by text" });
const kinds = element("select", { "aria-label": "Filter by kind" });
const actions = element("div", { role: "toolbar", "aria-label": "Actions" });
const summary = element("span", { role: "status", class: "summary" });
const grid = new Grid({
  clicked(index, { shiftKey, ctrlKey, metaKey, detail }) {
    grid.root.focus();
    move(index, shiftKey ? "extend" : ctrlKey || metaKey ? "toggle" : undefined);
    if (detail === 2) open(true);
  },
  expanded: ({ id }) => send({ type: "expand", id }),
  sorted(column) {
    list.sortBy(column);
    draw();
    grid.revealActive();
  },
});
const details = new Details({
  entered(proposal) {
    if (proposal) choose(proposal);
    if (list.content.isDictation) post(proposal ? "accept" : "dismiss", list.selectedIds);
    else grid.root.focus();
  },
  cancelled() {
    details.show(list);
    grid.root.focus();
  },
  stepped: step,
});

function draw(): void {
  const { content, rows } = list;
  const all = content.rows.filter(({ group }) => group === undefined).length;
  const isFiltered = list.query !== "" || list.kind !== "";
  summary.textContent =
    content.summary +
    (isFiltered ? ` ${rows.filter(({ group }) => group === undefined).length} of ${all} pass the filter.` : "");
  grid.show(list, tab);
  details.show(list);
  tellFocus();
}

function show(message: Extract<ToPage, { type: "show" }>): void {
  const isNewTab = tab !== message.tab;
  const { content } = message;
  for (const name of lists.keys()) if (!message.tabs.some((each) => each.name === name)) lists.delete(name);
  tab = message.tab;
  list = lists.get(tab) ?? new List();
  lists.set(tab, list);
  Object.assign(list, { content, chosen: new Map(message.chosen) });
  const names = [...new Set(content.rows.map(({ kind }) => kind))].sort();
  if (!names.includes(list.kind)) list.kind = "";
  list.arrange();
  if (content.isDictation) list.moveTo(0);

  replaceIfChanged(
    tabs,
    message.tabs.flatMap(({ name, canClose }) => [
      button(name, { role: "tab", "aria-selected": name === tab }, () => send({ type: "tab", name })),
      ...(canClose
        ? [button("×", { class: "close", "aria-label": `Close ${name}` }, () => send({ type: "close", name }))]
        : []),
    ]),
  );
  replaceIfChanged(kinds, [
    element("option", { value: "" }, "All kinds"),
    ...names.map((name) => element("option", {}, name)),
  ]);
  replaceIfChanged(
    actions,
    (Object.entries(content.actions) as [ActionName, string][]).map(([action, label]) =>
      button(
        label,
        {
          class: action,
          title: ACTION_KEYS[action],
          "aria-keyshortcuts": ACTION_KEYS[action].replace("Ctrl", "Control"),
        },
        () => {
          act(action);
          focusList();
        },
      ),
    ),
  );
  [kinds.value, filter.value] = [list.kind, list.query];
  kinds.hidden = names.length < 2;
  draw();
  if (!isNewTab) return;
  grid.revealActive();
  if (document.hasFocus()) focusList();
}

/** Replacing a control would take the focus from it. */
function replaceIfChanged(parent: HTMLElement, children: readonly HTMLElement[]): void {
  if (parent.innerHTML !== children.map(({ outerHTML }) => outerHTML).join("")) parent.replaceChildren(...children);
}

function focusList(): void {
  if (list.content.isDictation && list.active) details.edit();
  else grid.root.focus();
}

function tellFocus(): void {
  send({ type: "focus", ids: document.hasFocus() ? list.selectedIds : [] });
}

function move(index: number, mode?: "extend" | "toggle"): void {
  list.moveTo(index, mode);
  grid.revealActive();
  details.show(list);
  tellFocus();
  if (!mode) open(false);
}

function open(takesFocus: boolean): void {
  if (list.active) send({ type: "open", id: list.active.id, takesFocus });
}

function choose(proposal: Proposal): void {
  if (!list.active) return;
  list.chosen.set(list.active.id, proposal);
  send({ type: "choose", id: list.active.id, proposal });
  draw();
}

function step(by: 1 | -1): void {
  const { proposals = [] } = list.active ?? {};
  const current = JSON.stringify(list.active && list.proposalOf(list.active));
  const next = proposals.at((proposals.findIndex((each) => JSON.stringify(each) === current) + by) % proposals.length);
  if (next) choose(next);
}

function act(action: ActionName): void {
  if (list.content.actions[action] === undefined) return;
  if (action === "accept" && (list.content.isDictation || document.activeElement === details.field)) {
    details.enter();
    return;
  }
  const ids = action === "acceptAll" ? list.rows.map(({ id }) => id) : list.selectedIds;
  post(action, ids);
  // The next key is for the next row, even if it comes before these are gone.
  const next = list.rows.findIndex(
    ({ id, group = "" }, i) => i > list.index && !list.selected.has(id) && !list.selected.has(group),
  );
  if ((action === "accept" || action === "dismiss") && !list.content.isDictation && next >= 0) move(next);
}

function post(action: ActionName, ids: readonly string[]): void {
  details.tell("");
  if (ids.length > 0 || action === "undo") send({ type: "act", action, ids });
}

async function play(wav: string, caption: string): Promise<void> {
  audio ??= new AudioContext();
  const { buffer } = Uint8Array.from(atob(wav), (byte) => byte.charCodeAt(0));
  const source = new AudioBufferSourceNode(audio, { buffer: await audio.decodeAudioData(buffer) });
  source.connect(audio.destination);
  void audio.resume();
  source.start();
  details.tell(`♪ ${caption}`);
}

/** What a key does, if it is ours. */
function handlerOf({ key, shiftKey, ctrlKey, metaKey, altKey, target }: KeyboardEvent): (() => void) | undefined {
  const name = `${ctrlKey || metaKey ? "Ctrl+" : ""}${key.length === 1 ? key.toUpperCase() : key}`;
  const action = (Object.keys(ACTION_KEYS) as ActionName[]).find((each) => ACTION_KEYS[each] === name);
  const isTyping = target === filter || (target === details.field && !list.content.isDictation);
  if (altKey) return undefined;
  if (action && !shiftKey && !(action === "undo" && isTyping)) return () => act(action);
  if (target === filter) return name === "Enter" || name === "ArrowDown" ? focusList : undefined;
  if (target === details.field) return name === "Ctrl+ " ? () => details.play(true) : undefined;
  if (target !== grid.root) return undefined;

  const to = (index: number) => (): void => move(index, shiftKey ? "extend" : undefined);
  const expand = (): void => list.active && send({ type: "expand", id: list.active.group ?? list.active.id });
  const keys: Record<string, () => void> = {
    ArrowDown: to(list.index + 1),
    ArrowUp: to(list.index - 1),
    PageDown: to(list.index + grid.pageSize),
    PageUp: to(list.index - grid.pageSize),
    Home: to(0),
    End: to(list.rows.length),
    ArrowRight: () => step(1),
    ArrowLeft: () => step(-1),
    Enter: () => open(true),
    F2: () => details.edit(),
    " ": () => details.play(!shiftKey),
    "+": expand,
    "-": expand,
    "/": () => filter.focus(),
    "Ctrl+F": () => filter.focus(),
    "Ctrl+A": () => {
      list.selected = new Set(list.rows.map(({ id }) => id));
      draw();
    },
  };
  return keys[name];
}

document.body.append(
  element("header", { class: "bar" }, tabs, filter, kinds, summary, actions),
  grid.root,
  details.root,
);

for (const control of [filter, kinds]) {
  control.addEventListener("input", () => {
    Object.assign(list, { query: filter.value, kind: kinds.value });
    list.arrange();
    list.moveTo(0);
    draw();
    grid.revealActive();
  });
}

document.addEventListener("keydown", (event) => {
  const handler = handlerOf(event);
  if (!handler) return;
  // VS Code would otherwise run its own command for the key too.
  event.preventDefault();
  event.stopPropagation();
  handler();
});

window.addEventListener("focus", () => {
  if (document.activeElement === document.body) focusList();
  tellFocus();
});
window.addEventListener("blur", tellFocus);

window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  if (data.type === "show") show(data);
  else if (data.type === "typed") details.receive(data);
  else if (data.type === "notice") details.tell(data.text, true);
  else if (data.type === "sound")
    play(data.wav, data.caption).catch(() => details.tell("The sound could not be played.", true));
  else {
    const index = list.rows.findIndex(({ id }) => id === data.id);
    if (index < 0) return;
    list.moveTo(index);
    draw();
    grid.revealActive();
  }
});

send({ type: "ready" });
