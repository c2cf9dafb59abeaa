import { svelte, vitePreprocess } from "@sveltejs/vite-plugin-svelte";

export default {
  plugins: [svelte({ preprocess: vitePreprocess() })],
  build: {
    rolldownOptions: {
      input: "src/main.js",
      output: { entryFileNames: "main.js", assetFileNames: "main.css" },
    },
  },
};
