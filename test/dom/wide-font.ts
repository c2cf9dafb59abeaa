// The least TrueType that browsers accept, so that the tests need no font on the machine. Its one
// letter, "a", is a triangle that takes ten ems.

const EM = 1000;
const ADVANCE = 10 * EM;
const LETTER = "a".codePointAt(0);

/** Big-endian 16-bit words. A 32-bit field is two of them. */
function words(...values) {
  return Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
}
const zeros = (count) => Array(count).fill(0);

const BOX = [0, 0, 500, 500];
// One contour of three points with no hinting, then their flags, x steps and y steps.
const TRIANGLE = words(
  1,
  ...BOX,
  2,
  0,
  0x0101,
  0x0100,
  0x0001,
  0xf4ff,
  0x0600,
  0,
  0x0001,
  0xf400,
  0,
);

const TABLES = {
  "OS/2": words(
    1,
    500,
    400,
    5,
    ...zeros(27),
    0x40,
    LETTER,
    LETTER,
    800,
    -200,
    0,
    800,
    200,
    0,
    1,
    0,
    0,
  ),
  cmap: words(
    0,
    1,
    3,
    1,
    0,
    12,
    4,
    32,
    0,
    4,
    4,
    1,
    0,
    LETTER,
    -1,
    0,
    LETTER,
    -1,
    1 - LETTER,
    1,
    0,
    0,
  ),
  glyf: TRIANGLE,
  head: words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, EM, ...zeros(8), ...BOX, 0, 8, 2, 0, 0),
  hhea: words(1, 0, 800, -200, 0, ADVANCE, 0, 0, 500, 1, ...zeros(7), 2),
  hmtx: words(500, 0, ADVANCE, 0),
  loca: words(0, 0, TRIANGLE.length / 2),
  maxp: words(1, 0, 2, 3, 1, 0, 0, 2, ...zeros(8)),
  name: words(0, 1, 18, 3, 1, 0x409, 1, 2, 0, LETTER),
  post: words(3, ...zeros(15)),
};

function assemble(tables) {
  const directory = [words(1, 0, tables.length, 128, 3, tables.length * 16 - 128)];
  const bodies = [];
  let offset = 12 + tables.length * 16;
  for (const [tag, table] of tables) {
    directory.push(Buffer.from(tag), words(0, 0, 0, offset, 0, table.length));
    bodies.push(table, Buffer.alloc(table.length % 4));
    offset += table.length + (table.length % 4);
  }
  return Buffer.concat([...directory, ...bodies]);
}

export const WIDE_FONT = assemble(Object.entries(TABLES));
