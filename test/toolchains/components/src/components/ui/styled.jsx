// shadcn's components are source that each app copies, so there is no package to test. The files
// here give the real Radix and cmdk parts the same names, and the same kind of box.
import { twMerge } from "tailwind-merge";

export const ITEM = "rounded-sm px-2 py-1.5 text-sm outline-hidden";
export const BUTTON = "rounded-md border px-3 py-1.5 text-sm";

export function styled(Part, classes) {
  return ({ className, ...props }) => <Part className={twMerge(classes, className)} {...props} />;
}
