import { generateGrid, generateTokens } from "fluid-fade";
import { expect, test } from "vitest";
import { FluidFadeError } from "../../src/ts/core.ts";
import { readUtopiaLink } from "../../src/ts/tokens/config/utopia-link.ts";

const PAGE = "https://utopia.fyi/type/calculator";
const GRID = "https://utopia.fyi/grid/calculator";
const CLAMP = "https://utopia.fyi/clamp/calculator?a=";
const C = "c=360,18,1.2,1240,20,1.25,5,2,";
const S = "s=0.75|0.5|0.25,1.5|2|3|4|6,s-l";

test.each([
  ["as the calculator prints it", `${PAGE}?${C}&${S}&g=s,l,xl,12`],
  ["with escaped bars", `${PAGE}?${C}&${S.replaceAll("|", "%7C")}`],
  ["with escaped commas", `${PAGE}?${C.replaceAll(",", "%2C")}&${S}`],
  ["with a slash before the query", `${PAGE}/?${C}&${S}`],
  ["with no spaces", `${PAGE}?${C}`],
  ["with a repeated and an empty pair", `${PAGE}?${C}&${S}||s-l`],
  ["with preview widths and a fragment", `${PAGE}?${C}768-1024&${S}#calculator`],
  ["copied from HTML", `${PAGE}?${C}&amp;${S}`],
  ["with no scheme, and padded", ` www.utopia.fyi/space/calculator?${C}&${S}\n`],
])("reads a link %s", (_, link) => {
  expect(readUtopiaLink(link)).toEqual({
    version: 1,
    minWidth: 360,
    maxWidth: 1240,
    type: {
      minFontSize: 18,
      maxFontSize: 20,
      minTypeScale: 1.2,
      maxTypeScale: 1.25,
      positiveSteps: 5,
      negativeSteps: 2,
    },
    space: {
      minSize: 18,
      maxSize: 20,
      positiveSteps: [1.5, 2, 3, 4, 6],
      negativeSteps: [0.75, 0.5, 0.25],
      customSizes: ["s-l"],
    },
  });
});

test("leaves out a pair whose size has been removed, and says so", () => {
  const warnings = [];
  const { space } = readUtopiaLink(`${PAGE}?${C}&s=,2,s-l|m-s`, (text) => warnings.push(text));
  expect(space).toMatchObject({ negativeSteps: [], positiveSteps: [2], customSizes: ["m-s"] });
  expect(warnings).toEqual(['utopia.fyi link: left out the pair "s-l". The sizes are s, m.']);
});

// The expected CSS is what the calculator printed, in projects that keep the link beside it.
test.each([
  [
    `c=320,14,1.2,1600,16,1.32,5,2,&${S}&g=m,m,3xl,11`,
    ["84rem", "clamp(1.3125rem, 1.2539rem + 0.293vw, 1.5rem)", "11"],
  ],
  [`${C}&${S}&g=s,l,xl,12`, ["77.5rem", "clamp(1.125rem, 0.5625rem + 2.5vw, 2.5rem)", "12"]],
  [C, ["77.5rem", "clamp(1.125rem, 0.5625rem + 2.5vw, 2.5rem)", "12"]],
])("reads the grid in %s", (query, values) => {
  const { minWidth, grid } = readUtopiaLink(`${GRID}?${query}`);
  expect(Object.values(generateGrid({ minWidth, ...grid }))).toEqual(values);
});

test("leaves out a grid whose size has been removed, and says so", () => {
  const warnings = [];
  const config = readUtopiaLink(`${GRID}?${C}&s=,2,&g=s,l,m,12`, (text) => warnings.push(text));
  expect(config).not.toHaveProperty("grid");
  expect(warnings).toEqual(['utopia.fyi link: left out the grid "s,l,m,12". The sizes are s, m.']);
});

test.each(["—", "%E2%80%94", "-"])("reads a clamp link whose dash is %s", (dash) => {
  const config = readUtopiaLink(`${CLAMP}320,832,24${dash}44|-8${dash}-12.5`);
  expect(config).toEqual({
    version: 1,
    minWidth: 320,
    maxWidth: 832,
    tokens: { "fluid-24-44": [24, 44], "fluid--8--12_5": [-8, -12.5] },
  });
  const { version: _, ...options } = config;
  expect(generateTokens(options)["--fluid-24-44"]).toBe(
    "clamp(1.5rem, 0.7188rem + 3.9063vw, 2.75rem)",
  );
});

test.each([
  ["", "the address must be"],
  [`https://utopia.fyi.example.com/?${C}`, "the address must be"],
  ["https://utopia.fyi/blog?page=2", "a type, space, grid or clamp calculator's"],
  [`${CLAMP}360,1240`, "a= must be two widths, then sizes such as 16—24"],
  [`${CLAMP}360,1240,16`, "each size in a= must be a number, but got nothing"],
  [`${CLAMP}360,300,16—24`, "maxWidth must be more than minWidth"],
  [`${GRID}?${C}&g=s,l,xl`, "columns in g= must be a whole number from 1 to 100"],
  [`${PAGE}?c=320,18,1.2`, "maxWidth in c= must be a number, but got nothing"],
  [`${PAGE}?c=320,big,1.2,1240,20,1.25,5,2`, 'minFontSize in c= must be a number, but got "big"'],
  [`${PAGE}?c=320,18,1.2,320,20,1.25,5,2`, "maxWidth must be more than minWidth"],
  [`${PAGE}?${C}&s=half,2,`, 'each multiplier in s= must be a number, but got "half"'],
])("refuses %j", (link, message) => {
  expect(() => readUtopiaLink(link)).toThrow(FluidFadeError);
  expect(() => readUtopiaLink(link)).toThrow(message);
});
