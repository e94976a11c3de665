// Libraries that most runs never call. Each is a bundle of its own, which is read when it is first used.
const LIBRARIES = ["chardet", "diff", "htmlparser2", "iconv-lite", "jsonc-parser", "minimatch"];

const bundleOf = (library) => `lib-${library}`;

/** An esbuild plugin that adds these bundles, and gives our own imports of them a stand-in. */
export const lazyLibraries = {
  name: "lazy-libraries",
  setup(build) {
    for (const library of LIBRARIES) build.initialOptions.entryPoints[bundleOf(library)] = library;
    build.onResolve({ filter: new RegExp(`^(${LIBRARIES.join("|")})$`) }, ({ path, kind, importer }) =>
      kind === "import-statement" && !importer.includes("node_modules") ? { path, namespace: "lazy" } : undefined,
    );
    build.onResolve({ filter: /./, namespace: "lazy" }, ({ path }) => ({ path, external: true }));
    // An import copies a module's own properties at once, but only links to its prototype.
    build.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `
        let library;
        const get = (_, name) =>
          name === "__esModule" ? undefined : (library ??= require("./${bundleOf(path)}.js"))[name];
        module.exports = Object.create(new Proxy({}, { get }));`,
    }));
  },
};
