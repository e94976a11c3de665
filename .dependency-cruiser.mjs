// Enforces the layers that docs/architecture.md describes.

/** Each folder of core imports only from those before it. */
const LAYERS = "support phones formats lexicon align learners evaluate ranking checks analysis features".split(" ");
const FRONT_ENDS = "^server/(cli|lsp|library|report)/";

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    forbid("no-cycle", {}, { circular: true }),
    ...LAYERS.map((layer, i) =>
      forbid(
        `layer-${layer}`,
        { path: `^core/${layer}/` },
        { path: "^core/", pathNot: `^core/(${LAYERS.slice(0, i + 1).join("|")})/` },
      ),
    ),
    forbid("core-stands-alone", { path: "^core/" }, { path: "^(server|client|test)/" }),
    forbid("core-is-pure", { path: "^core/" }, { dependencyTypes: ["core"] }),
    forbid("front-ends-use-the-facade", { path: FRONT_ENDS }, { path: "^core/", pathNot: "^core/index.ts$" }),
    forbid(
      "front-ends-stand-apart",
      { path: "^server/(cli|lsp|library)/" },
      { path: "^server/(cli|lsp|library)/", pathNot: "^server/$1/" },
    ),
    forbid("engine-has-no-front-end", { path: "^server/engine/" }, { path: "^server/(cli|lsp|library)/" }),
    forbid("server-stands-alone", { path: "^server/" }, { path: "^(client|test)/" }),
    forbid(
      "client-holds-no-logic",
      { path: "^client/" },
      { path: "^(core|server|test)/", pathNot: "^server/lsp/protocol.ts$" },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
    tsConfig: { fileName: "tsconfig.json" },
  },
};
