/** A Tailwind plugin that adds nothing, for a build without ours. */
export default function emptyPlugin() {}
