import { DropdownMenu as Radix } from "radix-ui";
import { BUTTON, ITEM, styled } from "./styled.jsx";

const Content = styled(
  Radix.Content,
  "z-50 max-h-(--radix-dropdown-menu-content-available-height) overflow-x-hidden overflow-y-auto rounded-md border bg-popover p-1 shadow-md",
);

export const DropdownMenu = Radix.Root;
export const DropdownMenuTrigger = styled(Radix.Trigger, BUTTON);
export const DropdownMenuItem = styled(Radix.Item, `${ITEM} focus:bg-muted`);
export const DropdownMenuContent = (props) => (
  <Radix.Portal>
    <Content sideOffset={4} {...props} />
  </Radix.Portal>
);
