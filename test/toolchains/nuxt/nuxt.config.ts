export default defineNuxtConfig({
  css: ["fluid-fade/fade.css"],
});
