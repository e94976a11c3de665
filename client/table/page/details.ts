import type { Proposal } from "../../../server/lsp/protocol";
import type { Row, ToPage } from "../messages";
import { button, element, send } from "./dom";
import { textOf, type List } from "./list";

type Typed = Extract<ToPage, { type: "typed" }>;

export interface DetailsListener {
  /** Enter was pressed in the field. There is no proposal if it is empty. */
  entered(proposal?: Proposal): void;
  cancelled(): void;
  stepped(step: 1 | -1): void;
}

/** Below the rows: the active one's whole reason, its sounds, and the field for a typed pronunciation. */
export class Details {
  readonly field = element("input", {
    type: "text",
    spellcheck: false,
    "aria-label": "Typed pronunciation",
    "aria-describedby": "notice",
    placeholder: "Type a pronunciation (F2)",
  });
  private readonly reason = element("p", { class: "why" });
  private readonly notice = element("span", { id: "notice", role: "status" });
  private readonly other = button("", { title: "Another proposal (← →)" }, () => this.listener.stepped(1));
  private readonly playListed = button("▶ Listed", { title: "Hear the listed phones (Shift+Space)" }, () =>
    this.play(false),
  );
  private readonly playProposal = button("▶ Proposal", { title: "Hear the proposal (Space)" }, () => this.play(true));
  readonly root = element(
    "footer",
    {},
    this.reason,
    element("div", { class: "bar" }, this.field, this.other, this.playListed, this.playProposal, this.notice),
  );
  private list?: List;
  /** Tells whether the field still belongs to the row and the proposal that filled it. */
  private subject = "";
  private read?: Typed;
  private isEntering = false;
  /** The text whose unknown phones the user has been stopped for. */
  private warned?: string;

  constructor(private readonly listener: DetailsListener) {
    this.field.addEventListener("input", () => this.check());
    this.field.addEventListener("keydown", ({ key, isComposing }) => {
      if (key === "Enter" && !isComposing) this.enter();
      else if (key === "Escape") {
        this.subject = "";
        listener.cancelled();
      }
    });
  }

  show(list: List): void {
    this.list = list;
    const row = list.active;
    const proposal = row && list.proposalOf(row);
    const place =
      row?.proposals.findIndex(
        (each) => each.note === proposal?.note && each.pronunciation === proposal.pronunciation,
      ) ?? -1;
    this.reason.textContent = row ? row.reason : "";
    this.field.hidden = !row || !list.content.columns.proposal;
    this.other.hidden = !row || row.proposals.length < 2;
    this.other.textContent = `${place < 0 ? "Typed" : `${place + 1} of ${row?.proposals.length ?? 0}`} ›`;
    this.playListed.hidden = !row || textOf(row.listed) === "";
    this.playProposal.hidden = proposal?.pronunciation === undefined;

    const subject = JSON.stringify([row?.id, proposal?.pronunciation]);
    if (subject === this.subject) return;
    this.subject = subject;
    this.field.value = row ? startingText(row, proposal) : "";
    this.warned = undefined;
    this.tell("");
    if (list.content.isDictation && row) this.edit();
  }

  edit(): void {
    this.field.focus();
    this.field.select();
  }

  enter(): void {
    this.isEntering = true;
    this.check();
  }

  play(wantsProposal: boolean): void {
    const row = this.list?.active;
    const typed = this.field.hidden ? "" : this.field.value.trim();
    const pronunciation = (wantsProposal && typed) || (row ? textOf(row.listed) : "") || typed;
    if (pronunciation !== "") send({ type: "play", pronunciation });
  }

  tell(text: string, isFault = false): void {
    this.notice.textContent = text;
    this.notice.className = isFault ? "fault" : "";
    this.field.ariaInvalid = String(text !== "" && text === faultOf(this.read));
  }

  /** The server's reading of the field. */
  receive(read: Typed): void {
    if (read.text !== this.field.value) return;
    this.read = read;
    const isEmpty = read.text.trim() === "";
    if (this.isEntering) {
      this.isEntering = false;
      if (isEmpty || read.fault === undefined || this.warned === read.text) {
        this.tell("");
        this.listener.entered(isEmpty ? undefined : read.proposal);
        return;
      }
      if (this.list?.content.isDictation && read.proposal) this.warned = read.text;
    }
    this.tell(isEmpty ? "" : faultOf(read), true);
    if (this.warned === read.text) this.notice.append(" Press Enter again to keep it.");
  }

  private check(): void {
    send({ type: "type", text: this.field.value, listed: textOf(this.list?.active?.listed ?? []) });
  }
}

function startingText(row: Row, proposal?: Proposal): string {
  return proposal?.pronunciation ?? textOf(row.listed);
}

function faultOf(read?: Typed): string {
  return read?.fault === undefined ? "" : `${read.fault}.`;
}
