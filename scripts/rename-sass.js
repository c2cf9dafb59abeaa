// Makes members of a Sass module private, which a leading dash does. Text in strings and comments
// is not code, so it stays as it is, apart from what a string interpolates.

const IN_CODE =
  /\/\/.*|\/\*[^]*?\*\/|\\[^]|["'{}]|@(?:mixin|include) [a-z][\w-]*|(?<![\w.])\$[a-z][\w-]*|(?<![\w.$-])[a-z][\w-]*(?=\()/gi;
const IN_STRING = /\\[^]|["']|#\{/g;

/** `code` with a dash before each of `members`: `name`, `$name` or `@mixin name`. */
export function renameMembers(code, members) {
  /** The quotes and braces that are open, innermost last. */
  const open = [];
  let result = "";
  let position = 0;

  for (;;) {
    const quote = /["']/.test(open.at(-1) ?? "") ? open.at(-1) : null;
    const pattern = quote ? IN_STRING : IN_CODE;
    pattern.lastIndex = position;
    const match = pattern.exec(code);
    if (!match) return result + code.slice(position);

    const [text] = match;
    if (text === quote || text === "}") open.pop();
    else if (text === "#{" || (!quote && /^["'{]$/.test(text))) open.push(text);

    const isMember = members.has(text.replace("@include ", "@mixin "));
    result += code.slice(position, match.index);
    result += isMember ? text.replace(/^(@\w+ |\$)?/, "$&-") : text;
    position = pattern.lastIndex;
  }
}
