// Zooming shrinks every side of the viewport and of a container alike, and so keeps their
// proportions. Once those are chosen, any size depends on one number, which is called the width.
import { FAR } from "./spans.js";

/** What a size can grow with, or a query can test. */
export interface Axis {
  box: "viewport" | "container";
  side: "width" | "height" | "shorter side" | "longer side";
}

/** The proportions of a window, and of a container in it. */
export interface Screen {
  shape: readonly [width: number, height: number];
  /** The container's sides, as a share of the viewport's. */
  container: number;
  /** The greatest width at which a failure may start. Any size that never stops growing has one. */
  widest: number;
  /** Where the user's `widestScreen` ends all judging. */
  end: number;
}

/** An 8K screen. */
const [MAX_WIDTH, MAX_HEIGHT] = [7680, 4320];

/** Every side is as long as the width, which suits a size that follows only one of them. */
export const SQUARE: Screen = { shape: [1, 1], container: 1, widest: MAX_WIDTH, end: FAR };

/** The commonest first, since a report names the first that fails. */
const SHAPES = [
  [16, 9],
  [16, 10],
  [4, 3],
  [1, 1],
  [21, 9],
  [32, 9],
  [3, 4],
  [9, 16],
  [9, 21],
] as const;

const CONTAINER_SHARES = [1, 0.75, 0.5, 0.25];

/** Whether some axes differ in their box, or in their side. */
export function differIn(part: keyof Axis, axes: readonly Axis[]): boolean {
  return axes.some((axis) => axis[part] !== axes[0]?.[part]);
}

/** The screens to try a size on, if it depends on these axes. */
export function listScreens(axes: readonly Axis[], widestScreen?: number): Screen[] {
  const windows = differIn("side", axes) ? SHAPES.map(toWindow) : [SQUARE];
  const shares = differIn("box", axes) ? CONTAINER_SHARES : [1];
  const screens = shares.flatMap((container) =>
    windows.map((screen) => ({ ...screen, container })),
  );

  // A narrow screen may still be tall.
  if (widestScreen === undefined || /height|longer/.test(nameAxis(axes))) return screens;
  const growth = Math.max(1, widestScreen / MAX_WIDTH);
  return screens.map((screen) => ({
    ...screen,
    widest: screen.widest * growth,
    end: widestScreen,
  }));
}

/** What the width measures on those screens, such as `"viewport width"`. */
export function nameAxis(axes: readonly Axis[]): string {
  const box = differIn("box", axes) ? undefined : axes[0]?.box;
  const side = differIn("side", axes) ? undefined : axes[0]?.side;
  return `${box ?? "viewport"} ${side ?? "width"}`;
}

/** An axis's length, as a share of the width. */
export function measureAxis({ box, side }: Axis, { shape, container }: Screen): number {
  const height = shape[1] / shape[0];
  const sides = {
    width: 1,
    height,
    "shorter side": Math.min(1, height),
    "longer side": Math.max(1, height),
  };
  return sides[side] * (box === "container" ? container : 1);
}

function toWindow(shape: Screen["shape"]): Screen {
  return { ...SQUARE, shape, widest: Math.min(MAX_WIDTH, (MAX_HEIGHT * shape[0]) / shape[1]) };
}
