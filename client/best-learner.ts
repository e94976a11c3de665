import { ConfigurationTarget, window, workspace, type ExtensionContext } from "vscode";
import type { StatusParams } from "../server/lsp/protocol";

const ASKED = "askedAboutBestLearner";

/** Asks, once ever, whether to train the best learner on lexicons that are too large to do so unasked. */
export async function offerBestLearner(
  { globalState }: ExtensionContext,
  { couldTrainBest }: StatusParams,
): Promise<void> {
  const settings = workspace.getConfiguration("phonolint");
  if (!couldTrainBest || globalState.get(ASKED) || settings.get("bestLearner") !== "ask") return;
  void globalState.update(ASKED, true);
  const answer = await window.showInformationMessage(
    "phonolint can predict new words better after training for some minutes, at low priority. The result is kept.",
    "Train While Idle",
    "Never",
  );
  if (answer) await settings.update("bestLearner", answer === "Never" ? "never" : "always", ConfigurationTarget.Global);
}
