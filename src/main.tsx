import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import "./app/tokens.css";
import "./app/base.css";
import "./ui/ui.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app/app.tsx";
import { startTheme } from "./app/theme.ts";
import { isScratch } from "./lessons/address.ts";
import { startSolver } from "./run/commands.ts";
import { restoreWorkspace } from "./workspace/persistence.ts";

startTheme();
startSolver();
if (!isScratch) void restoreWorkspace();
createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
