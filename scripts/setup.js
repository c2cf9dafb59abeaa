// Installs whatever a fresh clone lacks, then builds. --site adds the site's tools, and --browsers the browsers.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { chooseBrowsers, findBrowsers, findProgram, PACKAGES } from "./browsers.js";

const IN_CI = process.env.CI === "true";

function run(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const shell = process.platform === "win32";
  return spawnSync(command, args, { stdio: "inherit", env, shell }).status === 0;
}

function modified(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function missingBrowsers() {
  const found = findBrowsers();
  return chooseBrowsers().filter((name) => !found[name]);
}

function installBrowsers() {
  const packages = missingBrowsers().flatMap((name) => PACKAGES[name]);
  if (packages.length === 0 || !findProgram("apt-get")) return;

  // On someone's own machine, sudo is theirs to type. They are told the command below.
  const isRoot = process.getuid() === 0;
  if (!isRoot && !IN_CI) return;

  // sudo -n fails at once where it would have asked for a password.
  const apt = isRoot ? ["apt-get"] : ["sudo", "-n", "apt-get"];
  console.log(`Installing ${packages.join(", ")}…`);
  if (run(...apt, "update", "-qq")) run(...apt, "install", "-y", "-qq", ...packages);
}

function install(folder) {
  const isStale =
    modified(`${folder}/node_modules/.package-lock.json`) < modified(`${folder}/package-lock.json`);
  const args = ["ci", "--prefix", folder, "--ignore-scripts", "--include=dev"];
  if (isStale && !run("npm", ...args)) process.exit(1);
}

install(".");
if (process.argv.includes("--site")) install("docs/.vitepress");
if (!run("npm", "run", "--silent", "build")) process.exit(1);

if (process.argv.includes("--browsers")) {
  installBrowsers();
  for (const name of missingBrowsers()) {
    console.warn(
      `${name} is missing, ${IN_CI ? "and CI may skip nothing" : "so its tests are skipped"}. ` +
        `On Debian: sudo apt-get install ${PACKAGES[name].join(" ")}. ` +
        "For other systems, see docs/contributing.md.",
    );
    if (IN_CI) process.exitCode = 1;
  }
}
