import javascript from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** The solver's folders, lowest first. A folder imports only from the rows above its own. */
const LAYERS = [
  ["model"],
  ["kernels", "options", "formats"],
  ["linalg", "propagation"],
  ["lp"],
  ["presolve", "cuts", "heuristics"],
  ["search"],
  ["analysis"],
  ["shell"],
  ["cli", "bench"],
];
const NODE_FOLDERS = ["cli", "bench"];
const TESTS = ["**/*.test.{ts,tsx}", "**/testing/**"];

const layerRules = LAYERS.flatMap((layer, level) =>
  layer.map((folder) => {
    const barred = [...LAYERS.slice(level).flat(), "src", "testing"].filter((other) => other !== folder);
    const patterns = [{ regex: `^(\\.\\./)+(${barred.join("|")})/`, message: "Imports point one way: see LAYERS." }];
    if (!NODE_FOLDERS.includes(folder)) {
      patterns.push({ regex: "^(node:|react)", message: "The solver runs anywhere: no Node, no React." });
    }
    return {
      files: [`solver/${folder}/**/*.ts`],
      ignores: TESTS,
      rules: { "no-restricted-imports": ["error", { patterns }] },
    };
  }),
);

export default typescript.config(
  { ignores: ["dist", "test-results", "playwright-report", "**/*.generated.ts"] },
  javascript.configs.recommended,
  typescript.configs.recommended,
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["solver/**/*.ts", "src/**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  ...layerRules,
  // TypeScript sets these pointers from outside the module.
  { files: ["solver/kernels/assembly/arrays.ts"], rules: { "prefer-const": "off" } },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: TESTS,
    plugins: { "react-hooks": reactHooks },
    rules: {
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "/solver/(?!(index|playground)\\.ts$)", message: "Use the solver's entry points." }] },
      ],
    },
  },
);
