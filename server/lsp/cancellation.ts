import { LSPErrorCodes, ResponseError, type CancellationToken } from "vscode-languageserver";

/** Answers as soon as the editor cancels the request, and tells `work` to stop. */
export function cancellable(token: CancellationToken, work: (signal: AbortSignal) => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    const cancel = (): void => {
      const error = new ResponseError(LSPErrorCodes.RequestCancelled, "The request was cancelled.");
      reject(error);
      controller.abort(error);
    };
    if (token.isCancellationRequested) {
      cancel();
      return;
    }
    token.onCancellationRequested(cancel);
    Promise.resolve(work(controller.signal)).then(resolve, reject);
  });
}
