import type { ChildNode, Comment, Declaration } from "postcss";

/** The declarations on each side of a comment. */
export interface Beside {
  before: Declaration | undefined;
  after: Declaration | undefined;
  /** Whether the comment is on the line where the node before it ends. */
  trails: boolean;
}

/** Finds the declarations beside a comment, past any other comments. */
export function findBeside(comment: Comment): Beside {
  let previous: ChildNode | undefined = comment;
  let trails = true;
  while (previous?.type === "comment") {
    trails &&= !previous.raws.before?.includes("\n");
    previous = previous.prev();
  }
  let next = comment.next();
  while (next?.type === "comment") next = next.next();

  return {
    before: previous?.type === "decl" ? previous : undefined,
    after: next?.type === "decl" ? next : undefined,
    trails: trails && previous !== undefined,
  };
}
