/** When a family of cuts runs, decoded from its option's keyword. */

export interface CutPlan {
  /**
   * Below the root: "useful" if its cuts were in the LP when the root ended, "moving" if they also moved the bound
   * and for as long as they go on doing so, "always" at every node.
   */
  readonly tree: "never" | "useful" | "moving" | "always";
  /** Whether the cuts that it finds in the tree go into the pool, from which other nodes can take them. */
  readonly pooled: boolean;
  /** It waits until the other families have stalled. */
  readonly atEnd: boolean;
  /** slowcutpasses limits its calls. */
  readonly slow: boolean;
}

/** Reads the parts that the keywords of all generators share: off, root, ifmove, force…, …global, …endonly. */
export function standardPlan(keyword: string): CutPlan | undefined {
  const word = keyword.toLowerCase();
  if (word === "off") return undefined;
  let tree: CutPlan["tree"] = "useful";
  if (word.startsWith("force")) tree = "always";
  else if (word.endsWith("root")) tree = "never";
  else if (word.endsWith("ifmove")) tree = "moving";
  return { tree, pooled: word.endsWith("global"), atEnd: word.includes("end"), slow: false };
}
