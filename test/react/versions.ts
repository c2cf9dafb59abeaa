import { bundle } from "../browser/bundle.ts";

const ALIASES = { 18: { react: "react-18", "react-dom": "react-dom-18" }, 19: {} };

/** Bundles source with the development build of one version of React, which gives every warning. */
function bundleWith(version, source, options) {
  const define = { "process.env.NODE_ENV": '"development"' };
  return bundle(`import * as app from "./test/react/app.tsx"; ${source}`, {
    alias: ALIASES[version],
    define,
    ...options,
  });
}

/** For each version: `client` sets a page's globals, and `server` prints `<Page>` under Node. */
export const VERSIONS = Object.keys(ALIASES).map((version) => ({
  version,
  client: bundleWith(
    version,
    `import { createElement, createRef, StrictMode, version } from "react";
    import { flushSync } from "react-dom";
    import { createRoot, hydrateRoot } from "react-dom/client";
    let root;
    Object.assign(window, app, {
      createRef,
      reactVersion: version,
      show(type, props, { isStrict = true } = {}) {
        root ??= createRoot($("main"));
        const element = type && createElement(type, props);
        flushSync(() => root.render(isStrict ? <StrictMode>{element}</StrictMode> : element));
      },
      hydrate: () => hydrateRoot($("main"), <StrictMode><app.Page /></StrictMode>),
    });`,
  ),
  server: bundleWith(
    version,
    `import { renderToString } from "react-dom/server";
    process.stdout.write(renderToString(<app.Page />));`,
    { platform: "node" },
  ),
}));
