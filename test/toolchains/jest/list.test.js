// Jest as it comes: CommonJS, with nothing in node_modules transformed.
const { render, screen } = require("@testing-library/react");
const { fluid, FluidFadeError } = require("fluid-fade");
const { FadeScroll } = require("fluid-fade/react");
const { createElement } = require("react");

test("the core works, and throws its own error", () => {
  expect(fluid(16, 32, 400, 1200)).toBe("clamp(1rem, 0.5rem + 2vw, 2rem)");
  expect(() => fluid(16, "2pt")).toThrow(FluidFadeError);
});

test("<FadeScroll> renders in jsdom, and unmounts", () => {
  const { unmount } = render(createElement(FadeScroll, null, createElement("p", null, "One")));
  expect(screen.getByText("One").closest("[data-scroll-fade]")).not.toBeNull();
  unmount();
  expect(screen.queryByText("One")).toBeNull();
});
