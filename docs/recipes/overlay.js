// This is what a scroll area library would do. The fade needs none of it.
// The thumb is half as tall as its track, so it moves by its own height.
const viewport = document.querySelector(".viewport");
const thumb = document.querySelector(".thumb");
const measureRange = () => viewport.scrollHeight - viewport.clientHeight;
let grip;
viewport.addEventListener("scroll", () => {
  thumb.style.translate = `0 ${(viewport.scrollTop / measureRange()) * 100}%`;
});
thumb.addEventListener("pointerdown", (event) => {
  event.preventDefault();
  thumb.setPointerCapture(event.pointerId);
  grip = { y: event.clientY, top: viewport.scrollTop };
});
thumb.addEventListener("pointermove", ({ pointerId, clientY }) => {
  if (!thumb.hasPointerCapture(pointerId)) return;
  viewport.scrollTop = grip.top + ((clientY - grip.y) / thumb.offsetHeight) * measureRange();
});
