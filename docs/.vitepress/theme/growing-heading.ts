// The home page's card, whose width a visitor drags. The size shown is what the browser computes.
import { defineComponent, h, onMounted, onUnmounted, ref } from "vue";

export const GrowingHeading = defineComponent(() => {
  const percent = ref(72);
  const card = ref<HTMLElement>();
  const reading = ref("");
  let observer: ResizeObserver | undefined;

  function measure(): void {
    const text = card.value?.firstElementChild;
    if (!card.value || !text) return;
    const size = Number.parseFloat(getComputedStyle(text).fontSize);
    reading.value = `${size.toFixed(1)}px in a box of ${card.value.clientWidth}px`;
  }

  function drag({ target }: Event): void {
    if (target instanceof HTMLInputElement) percent.value = target.valueAsNumber;
  }

  onMounted(() => {
    observer = new ResizeObserver(measure);
    if (card.value) observer.observe(card.value);
  });
  onUnmounted(() => observer?.disconnect());

  return () =>
    h("div", { class: "stage growing" }, [
      h("div", { ref: card, class: "card", style: { width: `${percent.value}%` } }, [
        h("p", { class: "title" }, "Follow the tide"),
        h("p", { class: "reading" }, reading.value),
      ]),
      // A range input brings the mouse, touch and the keyboard. Its thumb is the card's handle.
      h("input", {
        type: "range",
        min: 40,
        max: 100,
        value: percent.value,
        "aria-label": "Width of the box",
        "aria-valuetext": reading.value,
        onInput: drag,
      }),
    ]);
});
