import { forwardRef, useCallback, useRef, useState } from "react";
import type {
  ComponentPropsWithRef,
  CSSProperties,
  ElementType,
  ForwardedRef,
  ReactElement,
} from "react";
import { readChoice, readDepth } from "../core.js";
import { scrollFade, scrollWheel } from "../dom/index.js";
import type { ScrollArrowsOptions } from "../dom/index.js";
import type { Edge } from "../dom/edges.js";
import { attachArrows } from "../dom/arrows/scroll-arrows.js";
import type { AdjustableArrows } from "../dom/arrows/scroll-arrows.js";
import { useBeforePaint } from "./use-before-paint.js";

type FadeProperty = `--fade-${"size" | "default-size" | `${"size" | "inset"}-${Edge}`}`;

interface OwnProps<As extends ElementType> {
  /** The element or component to render. A component must pass on its ref. Defaults to `"div"`. */
  as?: As | undefined;
  /** Which edges fade. `horizontal` also lays the children out in a row. Defaults to `"vertical"`. */
  orientation?: keyof typeof AXES | undefined;
  /** The most that each fade grows to: px, or any CSS length. Defaults to `--fade-default-size`, or 24. */
  fadeSize?: number | string | null | undefined;
  /** Hides the scrollbar. */
  hideScrollbar?: boolean | undefined;
  /** Adds buttons at the edges that have more: `true`, or the options of `scrollArrows`. */
  arrows?: boolean | ScrollArrowsOptions | null | undefined;
  /** Lets a mouse's vertical wheel scroll the row sideways. */
  wheel?: boolean | undefined;
  /** Inline styles, which may set the fades' custom properties, such as `--fade-inset-top`. */
  style?: (CSSProperties & { [Name in FadeProperty]?: string | undefined }) | undefined;
}

/** The props of {@link FadeScroll}: its own, and those of what it renders. */
export type FadeScrollProps<As extends ElementType = "div"> = OwnProps<As> &
  Omit<ComponentPropsWithRef<As>, keyof OwnProps<As>>;

const AXES = { vertical: "y", horizontal: "x", both: "both" } as const;

function Scroller(
  props: OwnProps<ElementType>,
  forwardedRef: ForwardedRef<HTMLElement>,
): ReactElement {
  const {
    as: As = "div",
    orientation,
    fadeSize,
    hideScrollbar,
    arrows,
    wheel,
    style,
    ...rest
  } = props;
  const direction = readChoice("FadeScroll", "orientation", orientation ?? "vertical", [
    "vertical",
    "horizontal",
    "both",
  ]);
  const axis = AXES[direction];
  const [element, ref] = useElement(forwardedRef);

  useBeforePaint(
    () => (element ? scrollFade(element, { axis }).destroy : undefined),
    [element, axis],
  );

  useBeforePaint(
    () => (element && wheel ? scrollWheel(element).destroy : undefined),
    [element, wheel],
  );

  useArrows(element, arrows);

  const ownStyle = {
    ...(fadeSize !== undefined &&
      fadeSize !== null && { "--fade-size": readDepth("FadeScroll", "fadeSize", fadeSize) }),
    ...(hideScrollbar && { scrollbarWidth: "none" }),
  };
  return (
    <As
      {...rest}
      ref={ref}
      data-scroll-fade={axis}
      data-fade-orientation={direction}
      style={{ ...ownStyle, ...style }}
    />
  );
}

/** Options written inline are a new object at each render, so the same buttons take them on. */
function useArrows(element: HTMLElement | null, arrows: OwnProps<ElementType>["arrows"]): void {
  const attached = useRef<AdjustableArrows | null>(null);
  const isWanted = Boolean(arrows);

  useBeforePaint(() => {
    attached.current = element && isWanted ? attachArrows(element) : null;
    return attached.current?.destroy;
  }, [element, isWanted]);

  useBeforePaint(() => {
    attached.current?.adjust(typeof arrows === "boolean" ? null : arrows);
  }, [element, arrows]);
}

/** The rendered element, and the ref that finds it and hands it on to the caller's. */
function useElement(
  forwardedRef: ForwardedRef<HTMLElement>,
): [HTMLElement | null, (element: HTMLElement | null) => unknown] {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const ref = useCallback(
    (node: HTMLElement | null) => {
      setElement(node);
      const cleanUp = assign(forwardedRef, node);

      // React 19 calls the function that a ref returns, in place of passing it null.
      if (typeof cleanUp !== "function") return undefined;
      return () => {
        setElement(null);
        cleanUp();
      };
    },
    [forwardedRef],
  );
  return [element, ref];
}

function assign(ref: ForwardedRef<HTMLElement>, element: HTMLElement | null): unknown {
  if (typeof ref === "function") return ref(element);
  if (ref) ref.current = element;
  return undefined;
}

/**
 * A scroller with fading edges. Its styles are in `fluid-fade/fade.css`. Scrolling never renders it.
 *
 * @example
 * <FadeScroll as="nav" orientation="horizontal" fadeSize={48} hideScrollbar arrows>…</FadeScroll>
 */
// oxlint-disable-next-line typescript/no-unsafe-type-assertion -- `forwardRef` cannot keep a generic
export const FadeScroll = /* @__PURE__ */ forwardRef(Scroller) as <As extends ElementType = "div">(
  props: FadeScrollProps<As>,
) => ReactElement;
