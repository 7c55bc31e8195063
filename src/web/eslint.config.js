import js from "@eslint/js";
import typescript from "typescript-eslint";

// The tests run in Node, and hand functions to the page.
const names = ["process", "Buffer", "URL", "console", "document", "navigator", "performance", "DataTransfer", "DragEvent", "File", "WebAssembly", "atob", "location", "requestAnimationFrame"];

export default [
  js.configs.recommended,
  { files: ["tests/**"], languageOptions: { globals: Object.fromEntries(names.map((name) => [name, "readonly"])) } },
  ...typescript.configs.recommendedTypeChecked.map((config) => ({ ...config, files: ["**/*.ts"] })),
  { files: ["**/*.ts"], languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } } },
];
