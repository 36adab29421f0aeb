import * as Radix from "@radix-ui/react-dropdown-menu";
import type { ReactNode } from "react";

export interface MenuChoice {
  readonly label: string;
  readonly description?: string;
  readonly current?: boolean;
  readonly onSelect: () => void;
}

interface MenuProps {
  /** The button that opens the menu. */
  readonly children: ReactNode;
  readonly choices: readonly MenuChoice[];
}

const GAP_PIXELS = 6;

export function Menu({ children, choices }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{children}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="menu" align="start" sideOffset={GAP_PIXELS} collisionPadding={GAP_PIXELS}>
          {choices.map(({ label, description, current, onSelect }) => (
            <Radix.Item key={label} className="menu-item" textValue={label} aria-current={current} onSelect={onSelect}>
              {label}
              {description && <p>{description}</p>}
            </Radix.Item>
          ))}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
