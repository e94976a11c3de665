import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";

const restrictImports = (...patterns) => ({ "@typescript-eslint/no-restricted-imports": ["error", { patterns }] });

export default defineConfig(
  globalIgnores(["dist", "build"]),
  js.configs.recommended,
  ts.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.mjs"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["test/**"],
    rules: { "@typescript-eslint/no-non-null-assertion": "off" },
  },
  {
    files: ["{core,server,client}/**/*.ts"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      // A stray line on standard output would corrupt the language server's messages.
      "no-console": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      // Spreading a string is how we split it into code points.
      "@typescript-eslint/no-misused-spread": ["error", { allow: ["string"] }],
      // Without noUncheckedIndexedAccess, this rule would reject every check of an array's bounds.
      "@typescript-eslint/no-unnecessary-condition": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["core/**"],
    rules: restrictImports({ regex: "^(node:|vscode)", message: "core is pure: no Node, LSP or VS Code." }),
  },
  {
    files: ["server/**"],
    rules: restrictImports({ regex: "^vscode(-languageclient.*)?$", message: "The server works with any editor." }),
  },
  {
    files: ["server/**"],
    ignores: ["server/cli/terminal.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["stdout", "stderr"].map((property) => ({
          object: "process",
          property,
          message: "Write through server/cli/terminal.ts, which escapes what a terminal would obey.",
        })),
      ],
    },
  },
  {
    files: ["client/**"],
    rules: restrictImports({
      regex: "/server/lsp/protocol",
      allowTypeImports: true,
      message: "Import the protocol's types only.",
    }),
  },
);
