import { parse } from "postcss";
import { audit } from "../../src/ts/audit/audit.ts";

/** 16px up to 400px wide and 48px from 1200px: 5 × 16 < 2 × w/25 from 1000px, and w/25 < 96 to 2400px. */
export const STEEP = "clamp(1rem, 4vw, 3rem)";
export const FAILS = "1000 to 2400";

/** 5 × (16 + w/125) < 2 × (16 + w/25) from 1200px, where it has reached 64px. */
export const ENDLESS = "calc(1rem + 4vw)";

export const sized = (value) => `a { font-size: ${value} }`;

/** The findings in some files, each given as text or as a parsed root. */
export function findAll(files, options) {
  const sheets = files.map((file, n) => ({
    path: `${n}.css`,
    roots: [typeof file === "string" ? parse(file) : file],
    imports: new Map(),
  }));
  return audit(sheets, options).findings;
}

export function findVerdicts(...files) {
  return findAll(files).map(({ verdict }) => verdict);
}

/** A verdict in short: its kind, the failing widths, or why it is unknown. */
export function summarize({ kind, from, to, reason }) {
  return kind === "failed" ? `${from} to ${to ?? "any"}` : (reason ?? kind);
}

export function check(...files) {
  return findVerdicts(...files).map(summarize);
}

/** A stylesheet after every change that its findings advise. `raise` takes a minimum if it can. */
export function followAdvice(css, raise = false) {
  const root = parse(css);
  for (const { verdict } of findAll([root])) {
    if (verdict.kind !== "failed") continue;
    const { changes, alternative } = verdict.advice;
    for (const change of raise && alternative.length > 0 ? alternative : changes) {
      change.declaration.node.value = change.value;
    }
  }
  return root.toString();
}
