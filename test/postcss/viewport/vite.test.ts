import vue from "@vitejs/plugin-vue";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../../support/project.ts";

test("a Vite build converts a 375px library and a 750px design side by side", async () => {
  const project = createProject(
    {
      "postcss.config.cjs": `module.exports = {
        plugins: {
          "fluid-fade/postcss": {},
          "fluid-fade/postcss/px-to-viewport": {
            viewportWidth: 750,
            selectorBlackList: [".keep"],
            targets: [
              { fileMatch: "node_modules/vant", viewportWidth: 375 },
              { fileMatch: /Wide\\.vue$/, viewportWidth: 1500 },
            ],
          },
        },
      };`,
      "index.html": '<script type="module" src="/main.js"></script>',
      "main.js": `
        import "vant/es/button/index.css";
        import "./page.scss";
        import "./inlined.css";
        import "./page.less";
        import styles from "./card.module.css";
        import Card from "./Card.vue";
        import Wide from "./Wide.vue";
        console.log(Card, Wide, styles);`,
      "page.scss": `$gap: 75px;
        .page { top: $gap * 2; left: $gap; /* px-to-viewport-ignore */
          h1 { font-size: fluid(16px, 24px); } }`,
      "page.less": ".less { top: 75px; /* off */ left: 75px }",
      "card.module.css": ".keep { bottom: 75px } .other { right: 75px }",
      "inlined.css": '@import "vant/es/badge/index.css"; .inlined { top: 75px }',
      "Card.vue": `<template><p class="card" /></template>
        <style scoped lang="scss">$gap: 75px; .card { top: $gap }</style>`,
      "Wide.vue": '<template><p class="wide" /></template><style>.wide { top: 75px }</style>',
    },
    ["vant", "vue", "less"],
  );
  onTestFinished(project.remove);

  const { output } = await build({
    root: project.root,
    configFile: false,
    logLevel: "silent",
    plugins: [vue()],
    build: { write: false, minify: false, rolldownOptions: { external: ["vue"] } },
  });
  const css = output.find(({ fileName }) => fileName.endsWith(".css")).source.replace(/\s+/g, " ");

  // Vant's button is 44px high, and its badge 16px.
  expect(css).toMatch(/--van-button-default-height: ?11\.73333vw/);
  expect(css).toMatch(/--van-badge-size: ?4\.26667vw/);
  expect(css).toContain(".page { top: 20vw; left: 75px; }");
  expect(css).toContain("font-size: clamp(1rem, 0.8261rem + 0.8696vw, 1.5rem)");
  expect(css).toContain(".less { top: 75px; left: 10vw; }");
  expect(css).toMatch(/keep\w+ { bottom: 75px } \.\w+ { right: 10vw }/);
  expect(css).toContain(".inlined { top: 10vw }");
  expect(css).toMatch(/\.card\[data-v-\w+] { top: 10vw/);
  expect(css).toContain(".wide { top: 5vw");
});
