// Random stylesheets for the page below, which use every kind of rule that the audit reads.
import * as fc from "fast-check";

/** Its container fills the viewport, as the audit assumes. */
export const PAGE = `<div style="container-type:size;height:100vh"><p>Text</p></div>`;

const whole = (min, max) => fc.integer({ min, max });
const join = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

const length = (min, max) =>
  fc
    .tuple(whole(min, max), whole(0, 3))
    .map(([px, unit]) => [`${px}px`, `${px / 16}rem`, `${px / 16}em`, `${px * 6.25}%`][unit]);

/** A sheet that follows one side, `width` or `height`, through the viewport or a container. */
function sheetFor(box, side) {
  const unit = (box === "media" ? "v" : "cq") + side[0];
  const slope = join`${whole(2, 50).map((tenths) => tenths / 10)}${fc.constant(unit)}`;
  const [small, large] = [length(14, 24), length(26, 72)];
  const clamp = join`clamp(${small}, ${length(0, 12)} + ${slope}, ${large})`;
  const value = fc.oneof(
    small,
    large,
    clamp,
    clamp,
    join`calc(${small} + ${slope} / 3)`,
    join`max(${small}, min(${slope}, ${large}))`,
    join`round(${fc.constantFrom("nearest", "up", "down")}, ${clamp}, 2px)`,
    join`calc(${clamp} * pow(1.2, ${whole(0, 3)}))`,
    join`env(nothing, ${clamp})`,
    join`calc(${small} + 1px * clamp(0, tan(atan2(${slope}, 1px)), ${whole(10, 50)}))`,
  );

  const name = fc.constant(side);
  const [narrow, wide] = [whole(30, 70), whole(80, 140)].map((tens) => tens.map((n) => n * 10 + 3));
  const breakpoint = fc.oneof(narrow, wide);
  const query = fc.oneof(
    join`(min-${name}: ${breakpoint}px)`,
    join`(max-${name}: ${breakpoint.map((px) => px / 16)}rem)`,
    join`(${name} >= calc(${breakpoint}px + 2rem))`,
    join`(${narrow}px <= ${name} < ${wide}px)`,
    join`not (${name} < ${breakpoint}px)`,
    join`(${name} < ${narrow}px) or (${wide}px < ${name})`,
  );
  const wrapper = fc.oneof(
    { weight: 5, arbitrary: join`@${fc.constant(box)} ${query}` },
    join`@layer ${fc.constantFrom("a", "b", "a.c")}`,
    join`@supports ${fc.constantFrom("", "not ")}(font-size: clamp(1px, 1vw, 2px))`,
  );

  const importance = fc.constantFrom("", "", "", "", " !important");
  const size = join`${fc.constantFrom("p", "p", ":where(p)")} { font-size: ${fc.oneof(
    { weight: 3, arbitrary: value },
    fc.constantFrom("var(--s)", "calc(var(--s) * 1.5)"),
  )}${importance} }`;
  // A container query cannot style the root, so there the token is set on the element.
  const owner = box === "media" ? fc.constantFrom(":root", "html", "p") : fc.constant("p");
  const token = join`${owner} { --s: ${value}${importance} }`;
  const rule = fc
    .tuple(fc.oneof(size, size, token), fc.array(wrapper, { minLength: 1, maxLength: 2 }))
    .map(([inside, wrappers]) => wrappers.reduce((css, head) => `${head} { ${css} }`, inside));

  // These always pass, so that every failure is the paragraph's own.
  const fluid = `clamp(14px, 10px + 1v${side[0]}, 22px)`;
  const root = fc.constantFrom(
    "",
    ":where(html) { font-size: 87.5% }",
    "body { font-size: 1.25rem }",
    ...(box === "media"
      ? [`html { font-size: ${fluid} }`, `html { font-size: 20px } body { font: ${fluid} serif }`]
      : []),
  );
  const base = join`@layer base { :root { --s: ${value} } p { font-size: ${value} } }`;
  const rules = fc.array(fc.oneof(rule, rule, rule, size), { maxLength: 4 });
  return join`${root}\n${base}\n${rules.map((list) => list.join("\n"))}`.map((css) => ({
    css,
    side,
  }));
}

/** The same `count` stylesheets on every run, as `{ css, side }`. */
export function generateStylesheets(count, seed = 1) {
  const sheets = ["media", "container"].flatMap((box) => [
    sheetFor(box, "width"),
    sheetFor(box, "height"),
  ]);
  return fc.sample(fc.oneof(...sheets), { seed, numRuns: count });
}
