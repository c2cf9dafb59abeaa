extends: stylelint-config-standard-scss
plugins: [./dist/stylelint/index.js]
rules:
  fluid-fade/zoomable-text: true
  # Functions and generate* mixins are camelCase, as their TypeScript twins are.
  scss/at-function-pattern: ^-?[a-z][a-zA-Z]*$
  scss/at-mixin-pattern: ^-?[a-z]+(([A-Z][a-z]*)*|(-[a-z]+)*)$
  function-name-case: [lower, { ignoreFunctions: &camelCase ["/^-?[a-z][a-zA-Z]*$/"] }]
  value-keyword-case: [lower, { ignoreProperties: ['/^\$/'], ignoreFunctions: *camelCase }]
  # Zero and the empty string are true in Sass, but `== null` still tells null from false.
  scss/at-if-no-null: null
  # A bare /// line separates SassDoc paragraphs.
  scss/comment-no-empty: null
  # Generated names may start with a digit or hold two dashes: --2xl, --step--1.
  custom-property-pattern: ^[a-z\d_-]+$
  number-max-precision: 11
  # Line breaks are Prettier's.
  scss/dollar-variable-colon-space-after: null
  scss/dollar-variable-empty-line-before: null
  scss/double-slash-comment-empty-line-before: null
  scss/operator-no-newline-after: null
  scss/operator-no-newline-before: null
  custom-property-empty-line-before: null
  at-rule-empty-line-before: null
