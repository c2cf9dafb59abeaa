import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { transformSync } from "esbuild";
import { ROOT } from "../support/paths.ts";

const TYPES = {
  ".css": "text/css",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".ts": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".html": "text/html; charset=utf-8",
};

/** Serves `files` (path → content, or a promise of it) on loopback, and the checkout behind them. */
export async function serve() {
  const files = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const body = await (files.get(pathname) ?? readFile(join(ROOT, pathname)).catch(() => null));
    response.writeHead(body === null ? 404 : 200, {
      "content-type": TYPES[extname(pathname) || ".html"] ?? "application/octet-stream",
      "cache-control": "no-store",
    });
    const isTypeScript = body !== null && pathname.endsWith(".ts");
    response.end(isTypeScript ? transformSync(String(body), { loader: "ts" }).code : body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    files,
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
