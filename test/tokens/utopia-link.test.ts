import { FluidFadeError } from "fluid-fade";
import { expect, test } from "vitest";
import { readUtopiaLink } from "../../dist/tokens/utopia-link.js";

const PAGE = "https://utopia.fyi/type/calculator";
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

test.each([
  ["", "the address must be"],
  [`https://utopia.fyi.example.com/?${C}`, "the address must be"],
  ["https://utopia.fyi/clamp/calculator?a=360,1240", "a type, space or grid calculator's"],
  [`${PAGE}?c=320,18,1.2`, "maxWidth in c= must be a number, but got nothing"],
  [`${PAGE}?c=320,big,1.2,1240,20,1.25,5,2`, 'minFontSize in c= must be a number, but got "big"'],
  [`${PAGE}?c=320,18,1.2,320,20,1.25,5,2`, "maxWidth must be more than minWidth"],
  [`${PAGE}?${C}&s=half,2,`, 'each multiplier in s= must be a number, but got "half"'],
])("refuses %j", (link, message) => {
  expect(() => readUtopiaLink(link)).toThrow(FluidFadeError);
  expect(() => readUtopiaLink(link)).toThrow(message);
});
