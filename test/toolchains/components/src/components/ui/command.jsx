import { Command as Cmdk } from "cmdk";
import { ITEM, styled } from "./styled.jsx";

export const Command = styled(Cmdk, "flex flex-col overflow-hidden rounded-md bg-popover");
export const CommandInput = styled(Cmdk.Input, "h-9 border-b px-3 text-sm outline-hidden");
export const CommandList = styled(
  Cmdk.List,
  "max-h-[300px] scroll-py-1 overflow-x-hidden overflow-y-auto",
);
export const CommandEmpty = styled(Cmdk.Empty, "py-6 text-center text-sm");
export const CommandItem = styled(Cmdk.Item, `${ITEM} data-[selected=true]:bg-muted`);
