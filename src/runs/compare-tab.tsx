import type { ReactNode } from "react";

export function CompareTab(): ReactNode {
  return null;
}
