import * as fc from "fast-check";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { editJson } from "../../../src/ts/cli/init/edit-json.ts";

const edit = (text, path, value) => editJson({ text, lineEnd: "\n" }, [[path.split("."), value]]);

test.each([
  ['{ "a": 1.0 }', "a", 1, '{ "a": 1.0 }'],
  ['{ "a": /* px */ 1 }', "a", "2rem", '{ "a": /* px */ "2rem" }'],
  ['{ "a": 1 }', "b", [1, 2], '{ "a": 1, "b": [1, 2] }'],
  [
    '{\n\t"a": 1 // one\n}',
    "b.c.d",
    2,
    '{\n\t"a": 1, // one\n\t"b": {\n\t\t"c": { "d": 2 }\n\t}\n}',
  ],
  ['{\n  "a": 1, // one\n  "b": 2\n}', "b", undefined, '{\n  "a": 1 // one\n}'],
  ['{ "a": 1, "b": 2, "c": 3 }', "b", undefined, '{ "a": 1, "c": 3 }'],
  ['{ "a": null }', "a", undefined, '{ "a": null }'],
])("%j with %s set to %j", (before, path, value, after) => {
  expect(edit(before, path, value)).toBe(after);
});

test("whatever the layout, an edit changes one key and keeps every comment", () => {
  const gap = fc.constantFrom("", " ", "\n  ", " /* note */ ", " // note\n", "\r\n// note\r\n");
  const holds = fc.property(
    fc.array(gap, { minLength: 7, maxLength: 7 }),
    fc.constantFrom("", ","),
    fc.constantFrom("a", "b", "c", "d"),
    fc.constantFrom(9, undefined),
    (gaps, trailing, key, value) => {
      const parts = ["{", '"a": 1', ",", '"b": 2', ",", '"c": 3', trailing];
      const before = `${parts.map((part, index) => part + gaps[index]).join("")}}`;
      const after = edit(before, key, value);

      const errors = [];
      expect(parse(after, errors, { allowTrailingComma: true })).toEqual({
        a: 1,
        b: 2,
        c: 3,
        [key]: value,
      });
      expect(errors).toEqual([]);
      expect(after.match(/note/g)).toEqual(before.match(/note/g));
    },
  );
  fc.assert(holds, { seed: 1, numRuns: 2000 });
});
