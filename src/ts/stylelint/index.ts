import stylelint from "stylelint";
import type { Plugin } from "stylelint";
import { rule } from "./rule.js";

export type { ZoomableTextOptions } from "./options.js";

/**
 * The stylelint rule `fluid-fade/zoomable-text`: text must zoom to 200% (WCAG 1.4.4).
 *
 * @example
 * export default { plugins: ["fluid-fade/stylelint"], rules: { "fluid-fade/zoomable-text": true } };
 */
const plugin: Plugin = stylelint.createPlugin(rule.ruleName, rule);

export { plugin as default, plugin as "module.exports" };
