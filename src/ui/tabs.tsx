import * as Radix from "@radix-ui/react-tabs";
import type { ReactNode } from "react";

export interface TabDefinition<Name extends string> {
  readonly name: Name;
  readonly content: ReactNode;
  /** Shown beside the name unless it is zero. */
  readonly count?: number;
  /** Stays mounted while hidden, so that it keeps its own state. */
  readonly persistent?: boolean;
}

interface TabsProps<Name extends string> {
  readonly label: string;
  readonly tabs: readonly TabDefinition<Name>[];
  readonly selected: Name;
  readonly onSelect: (name: Name) => void;
}

export function Tabs<Name extends string>({ label, tabs, selected, onSelect }: TabsProps<Name>): ReactNode {
  return (
    <Radix.Root className="tabs" value={selected} onValueChange={(name) => onSelect(name as Name)}>
      <Radix.List className="tab-list" aria-label={label}>
        {tabs.map(({ name, count }) => (
          <Radix.Trigger key={name} className="tab" value={name} data-count={count || undefined}>
            {name}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map(({ name, content, persistent }) => (
        <Radix.Content key={name} className="tab-panel" value={name} tabIndex={-1} forceMount={persistent || undefined}>
          {content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
