/** The run as the tree keeps it, and the view's settings, which outlast a change of tab. */
import { create } from "zustand";
import { useCursor } from "../run/cursor.ts";
import { followRuns } from "../run/feed.ts";
import type { PackedNodes } from "./packing.ts";
import { Recording, type TreeNode } from "./recording.ts";

export type LayoutKind = "depth" | "bound";

/** The recording grows in place, and the state is renewed when it has. */
export const useRecording = create<{ readonly recording: Recording }>(() => ({ recording: new Recording() }));

interface TreeSettings {
  readonly layout: LayoutKind;
  readonly collapsed: ReadonlySet<TreeNode>;
}

export const useTreeSettings = create<TreeSettings>(() => ({ layout: "depth", collapsed: new Set() }));

export function setTreeLayout(layout: LayoutKind): void {
  useTreeSettings.setState({ layout });
}

export function selectNode(node: TreeNode | undefined): void {
  useCursor.setState({ node: node?.id });
}

export function toggleCollapsed(node: TreeNode): void {
  const collapsed = new Set(useTreeSettings.getState().collapsed);
  if (!collapsed.delete(node) && node.children.length > 0) collapsed.add(node);
  useTreeSettings.setState({ collapsed });
}

export function expandAll(): void {
  useTreeSettings.setState({ collapsed: new Set() });
}

/** Packed nodes wait here until the events that came before them have been recorded. */
let waiting: PackedNodes[] = [];

export function queuePacked(packed: PackedNodes): void {
  waiting.push(packed);
}

function recordPackedBefore(sequence: number): void {
  const { recording } = useRecording.getState();
  while (waiting.length > 0 && waiting[0].numbers[0] < sequence) recording.recordPacked(waiting.shift()!);
}

/** Call after each batch of reports. */
export function recordRemainingPacked(): void {
  if (waiting.length === 0) return;
  recordPackedBefore(Infinity);
  useRecording.setState({});
}

followRuns({
  clear() {
    waiting = [];
    useRecording.setState({ recording: new Recording() });
    expandAll();
  },
  record(events) {
    const { recording } = useRecording.getState();
    // Past the cap only a new solution changes the picture, and laying out a large tree again is not free.
    const isSettled = (recording.trees.at(-1)?.cutOffAt ?? Infinity) < Infinity;
    for (const event of events) {
      recordPackedBefore(event.sequence);
      recording.record(event);
      // An id means another node in the next tree.
      if (event.type === "phase" && event.phase === "root" && !isSettled) selectNode(undefined);
    }
    if (!isSettled || events.some(({ type }) => type === "incumbent")) useRecording.setState({});
  },
});
