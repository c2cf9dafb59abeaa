"use client";

export type { ScrollFadeOptions, ScrollFadeState } from "../dom/index.js";
export { FadeScroll } from "./fade-scroll.js";
export type { FadeScrollProps } from "./fade-scroll.js";
export { useScrollFade } from "./use-scroll-fade.js";
