export default defineNuxtConfig({
  css: ["fluid-fade/fade.css"],
  // Saves the dev server a reload when it first meets these.
  vite: { optimizeDeps: { include: ["fluid-fade/auto", "fluid-fade/dom"] } },
});
