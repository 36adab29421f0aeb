/** What the editor needs. */
export type { Suggestion, Suggestions } from "../formats/editing/completion.ts";
export { EditingSession, type Subject } from "../formats/editing/editing-session.ts";
export { type Hover, hoverAt } from "../formats/editing/hover.ts";
export { type InlineValue, inlineValues } from "../formats/editing/inline-values.ts";
export { type Finding, type Inspection, inspectionOf, type QuickFix } from "../formats/editing/inspection.ts";
export { definitionAt, type OutlineEntry, outlineOf, type OutlinePage, usesAt } from "../formats/editing/navigation.ts";
export type { Edit, Location, Place, TextRange } from "../formats/editing/ranges.ts";
export { nameToRename, type Refusal, renameAt } from "../formats/editing/rename.ts";
export type { Solved, SolvedModel } from "../formats/editing/solved.ts";
export { isDataFile } from "../formats/mathprog/data/data-file.ts";
