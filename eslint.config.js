import css from "@eslint/css";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";

const markup = "Build elements with html() or svg(), so that users' text stays text.";
const linker = "The page's linker knows only named imports and exported declarations.";

export default defineConfig([
  globalIgnores([".venv/", "build/", "dist/", "out/"]),
  {
    files: ["**/*.js"],
    extends: [js.configs.recommended],
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["renderer/**/*.js"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: markup,
        })),
      ],
      "no-restricted-syntax": [
        "error",
        ...[
          "ExportDefaultDeclaration",
          "ExportAllDeclaration",
          "ExportSpecifier",
          "ExportNamedDeclaration > VariableDeclaration[kind='let']",
          "ImportDefaultSpecifier",
          "ImportNamespaceSpecifier",
          "ImportExpression",
        ].map((selector) => ({ selector, message: linker })),
      ],
    },
  },
  {
    files: ["**/*.css"],
    language: "css/css",
    extends: [css.configs.recommended],
    rules: {
      // The theme's colours and fonts arrive as variables when the page is made.
      "css/no-invalid-properties": ["error", { allowUnknownVariables: true }],
      "css/use-baseline": ["error", { available: "newly", allowProperties: ["user-select", "accent-color"] }],
    },
  },
]);
