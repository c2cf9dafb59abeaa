const MiniCssExtractPlugin = require("mini-css-extract-plugin");

const postcss = {
  loader: "postcss-loader",
  options: { postcssOptions: { plugins: ["fluid-fade/postcss"] } },
};

module.exports = {
  mode: "production",
  plugins: [new MiniCssExtractPlugin()],
  module: {
    rules: [
      { test: /\.scss$/, use: [MiniCssExtractPlugin.loader, "css-loader", "sass-loader"] },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader", postcss] },
    ],
  },
};
