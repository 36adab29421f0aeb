import type { ReactNode } from "react";
import { Notices } from "../ui/notices.tsx";
import { DropTarget } from "../workspace/drop-target.tsx";
import { StorageWarning } from "../workspace/storage-warning.tsx";
import "./app.css";
import { Header } from "./header.tsx";
import { Panes } from "./panes.tsx";

export function App(): ReactNode {
  return (
    <div className="app">
      <Header />
      <StorageWarning />
      <Panes />
      <DropTarget />
      <Notices />
    </div>
  );
}
