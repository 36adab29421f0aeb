import type { ReactNode } from "react";

export function TreeTab(): ReactNode {
  return null;
}
