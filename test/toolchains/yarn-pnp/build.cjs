const { fluid } = require("fluid-fade");
const plugin = require("fluid-fade/postcss");
const postcss = require("postcss");

console.log(`PnP: ${Boolean(process.versions.pnp)}`);
console.log(`required: ${fluid(16, 32, 400, 1200)}`);
console.log(postcss([plugin()]).process("plugin: fluid(16px, 32px, 400px, 1200px)").css);
void import("fluid-fade").then((core) => console.log(`imported: ${core.fluid(16, 32, 400, 1200)}`));
