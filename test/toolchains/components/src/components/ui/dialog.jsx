import { Dialog as Radix } from "radix-ui";
import { BUTTON, styled } from "./styled.jsx";

const Content = styled(
  Radix.Content,
  "fixed top-1/2 left-1/2 z-50 grid w-lg -translate-1/2 gap-4 rounded-lg border bg-background p-6 shadow-lg",
);

export const Dialog = Radix.Root;
export const DialogTrigger = styled(Radix.Trigger, BUTTON);
export const DialogClose = styled(Radix.Close, BUTTON);
export const DialogTitle = styled(Radix.Title, "text-lg font-semibold");
export const DialogDescription = Radix.Description;
export const DialogHeader = "header";
export const DialogFooter = styled("footer", "flex justify-end");
export const DialogContent = (props) => (
  <Radix.Portal>
    <Radix.Overlay className="fixed inset-0 z-50 bg-black/50" />
    <Content {...props} />
  </Radix.Portal>
);
