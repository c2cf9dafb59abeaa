import { scrollEdges } from "fluid-fade/dom";

scrollEdges(document.documentElement, { axis: "y" });
