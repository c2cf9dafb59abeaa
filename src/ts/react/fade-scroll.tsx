import { forwardRef, useCallback, useState } from "react";
import type {
  ComponentPropsWithRef,
  CSSProperties,
  ElementType,
  ForwardedRef,
  ReactElement,
} from "react";
import { readChoice, readDepth } from "../core.js";
import { scrollArrows, scrollFade } from "../dom/index.js";
import type { ScrollArrowsOptions } from "../dom/index.js";
import { useBeforePaint } from "./use-before-paint.js";

interface OwnProps<As extends ElementType> {
  /** The element or component to render. A component must pass on its ref. Defaults to `"div"`. */
  as?: As | undefined;
  /** Which edges fade. `horizontal` also lays the children out in a row. Defaults to `"vertical"`. */
  orientation?: keyof typeof AXES | undefined;
  /** How far each fade reaches: px, or any CSS length. Defaults to 24. */
  fadeSize?: number | string | undefined;
  /** Hides the scrollbar. */
  hideScrollbar?: boolean | undefined;
  /** Adds buttons at the edges that have more: `true`, or the options of `scrollArrows`. */
  arrows?: boolean | ScrollArrowsOptions | undefined;
}

/** The props of {@link FadeScroll}: its own, and those of what it renders. */
export type FadeScrollProps<As extends ElementType = "div"> = OwnProps<As> &
  Omit<ComponentPropsWithRef<As>, keyof OwnProps<As>>;

const AXES = { vertical: "y", horizontal: "x", both: "both" } as const;

function Scroller(
  props: OwnProps<ElementType> & { style?: CSSProperties | undefined },
  forwardedRef: ForwardedRef<HTMLElement>,
): ReactElement {
  const { as: As = "div", orientation, fadeSize, hideScrollbar, arrows, style, ...rest } = props;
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

  // Options written inline are a new object at each render, and new buttons would lose the focus.
  const arrowsKey = JSON.stringify(arrows);
  useBeforePaint(
    () =>
      element && arrows ? scrollArrows(element, arrows === true ? {} : arrows).destroy : undefined,
    [element, arrowsKey],
  );

  const ownStyle = {
    ...(fadeSize !== undefined && { "--fade-size": readDepth("FadeScroll", "fadeSize", fadeSize) }),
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
