// Builds dist/ from src/. The TypeScript compiler's errors fail the build, so this is the type check.
import { execSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { compile } from "sass-embedded";

rmSync("dist", { recursive: true, force: true });
try {
  execSync("tsc", { stdio: "inherit" });
} catch {
  process.exit(1);
}

writeFileSync("dist/fade.css", `${compile("src/scss/fade/stylesheet.scss").css}\n`);
