import { withFluid } from "fluid-fade/tailwind";
import { extendTailwindMerge, getDefaultConfig } from "tailwind-merge";
import { expect, test } from "vitest";
import { NAMES, valuesFor } from "./names.ts";

const twMerge = extendTailwindMerge(withFluid);

test("each fluid class and Tailwind's own replace each other", () => {
  for (const name of NAMES) {
    const [start, , end] = valuesFor(name);
    const forms = [`${name}-${start}`, `fl-${name}-${start}/${end}`, `clamp-[${name},1px,2px]`];
    for (const first of forms) {
      for (const last of forms) expect(twMerge(first, last)).toBe(last);
    }
  }
});

test.each([
  "p-2 fl-p-4/8",
  "px-2 fl-pt-1/2 fl-p-8",
  "mt-2 -fl-mt-3/5",
  "fl-pt-[sm=1,md=2] py-2",
  "fl-w-[1px]/[2px] fl-h-2/4 size-4",
  "hover:text-sm/6 hover:fl-text-sm/xl",
  "fl-range-md/lg fl-cq-md/2xl",
  "fade-t-4 fade-t-[30%]",
  "fade-t-4 fade-b-4 fade-y-8",
  "fade-size-4 fade-size-8",
  "fade-size-t-4 fade-size-t-8",
  "fade-inset-t-4 fade-inset-t-8",
  "fade-t-4 fade-l-4 fade-none",
  "fade-none fade-t-4",
  "scroll-fade-y scroll-fade-none",
  "scroll-fade scroll-fade-x",
  "scroll-fade-y scroll-fade",
])("keeps the last of %s", (classes) => {
  expect(twMerge(classes)).toBe(classes.split(" ").at(-1));
});

test.each([
  "fl-text-sm/xl text-red-500 text-center",
  "leading-6 fl-text-sm/xl",
  "fl-p-4/8 pt-0 md:p-2",
  "fl-gap-x-2/4 fl-gap-y-2/4",
  "border-red-500 fl-border-1/2 stroke-red-500 fl-stroke-1/2",
  "fl-outline-1/2 fl-outline-offset-1/2 outline-dashed",
  "fade-y-8 fade-t-4 fade-l-4 fade-tl-4 fade-size-8 fade-in",
  "fade-size-8 fade-size-t-4 fade-inset-t-4 fade-linear",
  "scroll-fade scroll-smooth scroll-p-2",
  "clamp-[p,1,2] clamp-[pt,1,2] clamp-[--a,1px,2px] clamp-[--b,1px,2px]",
])("keeps all of %s", (classes) => {
  expect(twMerge(classes)).toBe(classes);
});

test("works beside a project's own config, which it leaves unchanged", () => {
  const merge = extendTailwindMerge({ prefix: "tw" }, withFluid);
  expect(merge("tw:p-2 tw:fl-p-4/8")).toBe("tw:fl-p-4/8");

  const config = getDefaultConfig();
  const before = JSON.stringify(config);
  withFluid(config);
  expect(JSON.stringify(config)).toBe(before);
});
