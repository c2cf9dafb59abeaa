// What the React tests render. It is bundled with each version of React, for a page or a server.
import { FadeScroll, useScrollFade } from "fluid-fade/react";
import { useRef, useState } from "react";

const tall = <div className="tall" />;
const describe = ({ top, bottom, scrollable }) => `${top} ${bottom} ${scrollable}`;

/** Counts a render on the page. */
function count() {
  globalThis.renders = (globalThis.renders ?? 0) + 1;
}

function List({ listRef, version = 1 }) {
  return (
    version > 0 && (
      <div id="list" className="box scroller" key={version} ref={listRef}>
        {tall}
      </div>
    )
  );
}

/** Mounts, swaps and removes the list with no render of the component that holds the hook. */
function Switch({ listRef }) {
  const [version, setVersion] = useState(0);
  return (
    <>
      <button onClick={() => setVersion((version + 1) % 3)}>Next</button>
      <List listRef={listRef} version={version} />
    </>
  );
}

export function OwnRef({ Child = List, isInline, ...options }) {
  const { ref, ...state } = useScrollFade(options);
  count();
  return (
    <>
      <output>{describe(state)}</output>
      <Child listRef={isInline ? (element) => ref(element) : ref} />
    </>
  );
}

export function GivenRef({ Child = List, ...options }) {
  const ref = useRef(null);
  const state = useScrollFade(ref, options);
  count();
  return (
    <>
      <output>{describe(state)}</output>
      <Child listRef={ref} />
    </>
  );
}

export function Many({ count: length }) {
  return Array.from({ length }, (_, key) => <GivenRef key={key} />);
}

export function Tabs({ listRef, ...props }) {
  return (
    <FadeScroll id="list" className="box" orientation="horizontal" ref={listRef} {...props}>
      {[1, 2, 3].map((key) => (
        <div key={key} className="ink" style={{ width: 100 }} />
      ))}
    </FadeScroll>
  );
}

export function Page() {
  return (
    <>
      <Tabs fadeSize={40} hideScrollbar arrows />
      <OwnRef />
    </>
  );
}

export { FadeScroll, Switch };
