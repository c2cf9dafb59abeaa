import { autoScrollFade } from "fluid-fade/dom";

autoScrollFade(document.querySelector(".widget").shadowRoot);
