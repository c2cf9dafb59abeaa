import { scrollFade } from "../dom/index.js";
import type { ScrollFade, ScrollFadeOptions, ScrollFadeState } from "../dom/index.js";
import { isSameState, NO_FADE } from "../dom/edges.js";
import { watchTree } from "../dom/parts/watch-page.js";

/** What the hook keeps outside React's state, so that only a change of edge causes a render. */
export interface Binding {
  /** The callback ref, for those who bring no ref of their own. */
  ref: (element: HTMLElement | null) => void;
  /** Takes the latest render's options. */
  configure: (options: ScrollFadeOptions) => void;
  /** Follows the element in a ref, or else in the callback ref, until its result is called. */
  follow: (givenRef: { readonly current: HTMLElement | null } | null) => () => void;
}

/** Keeps one `scrollFade` on whichever element a ref holds, and reports each new state. */
export function createBinding(report: (state: ScrollFadeState) => void): Binding {
  const ownRef: { current: HTMLElement | null } = { current: null };
  let source: Readonly<typeof ownRef> | null = null;
  let options: ScrollFadeOptions = {};
  let fade: ScrollFade | undefined;
  let attachedWith: unknown[] = [];
  let reported = NO_FADE;

  function publish(state: ScrollFadeState): void {
    if (isSameState(state, reported)) return;
    reported = state;
    report(state);
  }

  function onChange(state: ScrollFadeState): void {
    publish(state);
    options.onChange?.(state);
  }

  function sync(): void {
    const element = source?.current;
    const wanted = [element, options.axis, options.threshold, options.debounce, options.scroller];
    if (wanted.every((value, index) => Object.is(value, attachedWith[index]))) return;

    attachedWith = wanted;
    fade?.destroy();
    fade = element ? scrollFade(element, { ...options, onChange }) : undefined;
    if (source && !element) publish(NO_FADE);
  }

  return {
    ref(element) {
      ownRef.current = element;
      // Wrapped in an inline function, a ref is cleared and set again at every render.
      queueMicrotask(sync);
    },

    configure(latest) {
      options = latest;
      sync();
    },

    follow(givenRef) {
      source = givenRef ?? ownRef;
      sync();

      // Nothing announces a change to a ref object, and its element may come and go with no render
      // of ours: in a child's own render, or later in this commit. The DOM always changes, though.
      const stopWatching = givenRef && watchTree(givenRef.current?.ownerDocument ?? document, sync);
      queueMicrotask(sync);

      return () => {
        stopWatching?.();
        source = null;
        sync();
      };
    },
  };
}
