import { ChevronDown, FolderOpen } from "lucide-react";
import type { ChangeEvent, ReactNode } from "react";
import { Menu } from "../ui/menu.tsx";
import { EXAMPLES } from "./examples.ts";
import { openExample, openFiles } from "./opening.ts";

const EXAMPLE_CHOICES = EXAMPLES.map((example) => ({
  label: example.title,
  description: example.watch,
  onSelect: () => void openExample(example),
}));

export function ExamplesMenu(): ReactNode {
  return (
    <Menu choices={EXAMPLE_CHOICES}>
      <button className="button quiet">
        Examples
        <ChevronDown />
      </button>
    </Menu>
  );
}

export function takeChosenFiles({ target }: ChangeEvent<HTMLInputElement>): File[] {
  const files = [...(target.files ?? [])];
  // Otherwise choosing the same file again would not count as a change.
  target.value = "";
  return files;
}

export function OpenButton(): ReactNode {
  return (
    <label
      className="button quiet"
      title="LP, MPS or MathProg, with any data files. You can also drop them on the page."
    >
      <FolderOpen />
      <span className="wide-label">Open</span>
      <input
        className="visually-hidden"
        type="file"
        multiple
        aria-label="Open model"
        onChange={(event) => void openFiles(takeChosenFiles(event))}
      />
    </label>
  );
}
