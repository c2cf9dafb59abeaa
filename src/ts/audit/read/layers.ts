import { obtain } from "../maps.js";

/** A cascade layer. The rules that are in no layer make the outermost one. */
export interface Layer {
  /** In the order that they were first named. */
  children: Map<string | symbol, Layer>;
  /** A later layer has a higher rank. It is set by {@link rankLayers}. */
  rank: number;
}

export function createLayer(): Layer {
  return { children: new Map(), rank: 0 };
}

/** The layer with a name such as `base.reset`. With no name, it is always a new one. */
export function enterLayer(parent: Layer, name: string): Layer {
  const path = name === "" ? [Symbol("anonymous")] : name.split(".");
  let layer = parent;
  for (const step of path) layer = obtain(layer.children, step, createLayer);
  return layer;
}

/** Ranks a layer and all that are in it, once their order is known. */
export function rankLayers(outermost: Layer): void {
  const pending = [outermost];
  for (let layer = pending.pop(), rank = 0; layer; layer = pending.pop(), rank -= 1) {
    layer.rank = rank;
    for (const child of layer.children.values()) pending.push(child);
  }
}
