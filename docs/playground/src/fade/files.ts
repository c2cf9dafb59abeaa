// The fade's code on the page: a listing for each file, and what to do with them.
import { createListing } from "../code.js";
import type { Listing } from "../code.js";
import { find, markCode, reword } from "../elements.js";
import type { FadeCode } from "./formats/code.js";

const container = find("#fade-files", HTMLElement);
const template = find("#file-template", HTMLTemplateElement);

/** The listings on show, by their files' names. */
let listings = new Map<string, Listing>();

/** `lacksArrows` is whether arrows are on, for an example that takes none. */
export function showFiles({ files, setUp, warning }: FadeCode, lacksArrows: boolean): void {
  const names = files.map(({ name }) => name);
  if (names.join() !== [...listings.keys()].join()) {
    container.replaceChildren();
    listings = new Map(names.map((name) => [name, addListing(name)]));
  }
  for (const { name, text } of files) listings.get(name)?.show(text);

  find("#no-arrows", HTMLElement).hidden = !lacksArrows;
  reword(find("#fade-set-up", HTMLElement), markCode(setUp));
  reword(find("#fade-warning", HTMLElement), warning ? [warning] : []);
}

/** Turns each Copy off until the next `showFiles`. */
export function holdFiles(): void {
  for (const listing of listings.values()) listing.hold();
}

function addListing(name: string): Listing {
  const file = document.importNode(template.content, true);
  const output = find("pre", HTMLElement, file);
  const button = find("button", HTMLButtonElement, file);
  find("h4", HTMLElement, file).textContent = name;
  output.ariaLabel = name;
  button.ariaLabel = `Copy ${name}`;

  const listing = createListing(output, button, find(".copied", HTMLElement, file));
  container.append(file);
  return listing;
}
