import { Tabs as Radix } from "radix-ui";
import { styled } from "./styled.jsx";

export const Tabs = styled(Radix.Root, "flex flex-col gap-2");
export const TabsContent = Radix.Content;
export const TabsList = styled(
  Radix.List,
  "inline-flex h-9 w-fit items-center justify-center rounded-lg bg-muted p-[3px]",
);
export const TabsTrigger = styled(
  Radix.Trigger,
  "h-[calc(100%-1px)] flex-1 rounded-md px-2 text-sm whitespace-nowrap data-[state=active]:bg-background data-[state=active]:shadow-sm",
);
