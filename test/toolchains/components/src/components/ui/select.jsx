import { Select as Radix } from "radix-ui";
import { BUTTON, ITEM, styled } from "./styled.jsx";

const Item = styled(Radix.Item, `${ITEM} focus:bg-muted`);

export const Select = Radix.Root;
export const SelectValue = Radix.Value;
export const SelectTrigger = styled(Radix.Trigger, BUTTON);
export const SelectItem = ({ children, ...props }) => (
  <Item {...props}>
    <Radix.ItemText>{children}</Radix.ItemText>
  </Item>
);
