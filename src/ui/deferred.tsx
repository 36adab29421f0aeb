import { TriangleAlert } from "lucide-react";
import { Component, Suspense, type ReactNode } from "react";
import { EmptyState } from "./empty-state.tsx";
import { messageOf } from "./format.ts";

interface DeferredProps {
  /** What is being loaded: "The editor". */
  readonly name: string;
  readonly placeholder?: ReactNode;
  readonly children: ReactNode;
}

/** Holds a view whose code loads later. If the view fails, the rest of the page keeps working. */
export class Deferred extends Component<DeferredProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    const { name, placeholder, children } = this.props;
    if (this.state.failure === undefined) return <Suspense fallback={placeholder}>{children}</Suspense>;
    return (
      <EmptyState icon={TriangleAlert} title={`${name} could not be shown`}>
        Reload the page to try again. ({this.state.failure})
      </EmptyState>
    );
  }
}
