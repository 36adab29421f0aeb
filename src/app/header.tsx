import { Moon, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { RunControls } from "../run/run-controls.tsx";
import { ShareButton } from "../share/share-button.tsx";
import { IconButton } from "../ui/controls.tsx";
import { Menu } from "../ui/menu.tsx";
import { ExamplesMenu, OpenButton } from "../workspace/open-controls.tsx";
import { useWorkspace } from "../workspace/store.ts";
import { chooseTheme, useTheme, type ThemeChoice } from "./theme.ts";

const THEME_LABELS: Record<ThemeChoice, string> = { system: "System", light: "Light", dark: "Dark" };

function ThemeMenu(): ReactNode {
  const { choice, dark } = useTheme();
  const choices = (Object.keys(THEME_LABELS) as ThemeChoice[]).map((theme) => ({
    label: THEME_LABELS[theme],
    current: theme === choice,
    onSelect: () => chooseTheme(theme),
  }));
  return (
    <Menu choices={choices}>
      <IconButton icon={dark ? Moon : Sun} label="Theme" />
    </Menu>
  );
}

export function Header(): ReactNode {
  const modelName = useWorkspace((state) => state.modelName);
  return (
    <header className="header">
      <h1>
        <img src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" />
        Fathom
      </h1>
      <span className="header-model truncated">{modelName}</span>
      <div className="header-actions">
        <ExamplesMenu />
        <OpenButton />
        <ShareButton />
        <ThemeMenu />
      </div>
      <RunControls />
    </header>
  );
}
