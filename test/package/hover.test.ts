// What an editor shows, from the built files. For TypeScript, it asks the language server.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "scss-sassdoc-parser";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";

/** The language server's answer to a request at one place in a source file of one line. */
async function ask(request, source, character) {
  const project = createProject({ "main.mts": source, "tsconfig.json": "{}" });
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const server = spawn(process.execPath, [tsc, "--lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "ignore"],
  });
  onTestFinished(() => {
    server.stdin.end();
    project.remove();
  });

  function send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  const textDocument = { uri: pathToFileURL(join(project.root, "main.mts")).href };
  send({
    id: "start",
    method: "initialize",
    params: { processId: null, rootUri: null, capabilities: {} },
  });
  for await (const { id, method, result } of readMessages(server.stdout)) {
    if (id === "request") return result;
    if (id === "start") {
      const opened = { ...textDocument, languageId: "typescript", version: 1, text: source };
      const position = { line: 0, character };
      send({ method: "initialized", params: {} });
      send({ method: "textDocument/didOpen", params: { textDocument: opened } });
      send({
        id: "request",
        method: `textDocument/${request}`,
        params: { textDocument, position },
      });
    } else if (method && id !== undefined) send({ id, result: null });
  }
  throw new Error("The language server ended with no answer.");
}

async function* readMessages(stream) {
  let text = "";
  // One character for each byte, which is what a message's length counts.
  for await (const chunk of stream.setEncoding("latin1")) {
    text += chunk;
    for (let head; (head = /^Content-Length: (\d+)\r\n\r\n/.exec(text));) {
      const end = head[0].length + Number(head[1]);
      if (text.length < end) break;
      yield JSON.parse(text.slice(head[0].length, end));
      text = text.slice(end);
    }
  }
}

test.each([
  "fluid",
  "fluid(16, 32)",
  "fluid(16, 32, 400, 1200)",
  "fluid(16, 32, { usePx: true })",
  "createFluid().fluid",
  "createFluid().fluid(16, 32)",
  "createFluid().fluid(16, 32, 400, 1200)",
  "{ const { fluid } = createFluid(); fluid(16, 32) }",
])("hovering %s says what it does, with an example", async (code) => {
  const source = `import { createFluid, fluid } from "fluid-fade"; ${code};`;
  const text = (await ask("hover", source, source.lastIndexOf("fluid"))).contents.value;
  expect(text).toContain("grows from one size to another");
  expect(text).toContain('// "clamp(1rem, 0.5rem + 2vw, 2rem)"');
});

test.each([
  'fluid(16, 32, "")',
  'fluid(16, 32, 400, "75rem", "")',
  'createFluid().fluid(16, 32, "")',
  'interpolate(1.5, 1.2, "")',
])("the units are offered in %s", async (code) => {
  const source = `import { createFluid, fluid, interpolate } from "fluid-fade"; ${code};`;
  const answer = await ask("completion", source, source.indexOf('""') + 1);
  expect(answer?.items.map(({ label }) => label)).toEqual(
    expect.arrayContaining(["vw", "cqi", "svh", "container"]),
  );
});

test("the SassDoc of fluid says so too", async () => {
  const items = await parse(readFileSync(join(ROOT, "dist/base.scss"), "utf8"));
  const { description, example } = items.find(({ context }) => context.name === "fluid");
  expect(description).toContain("grows from one size to another");
  expect(example[0].code).toContain("fluid(");
});
