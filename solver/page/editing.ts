/** What the editor needs. */
export { inspect, type Inspection } from "../formats/editing/inspection.ts";
export { type Project, translateProject } from "../formats/editing/project.ts";
export { isDataFile } from "../formats/mathprog/data/data-file.ts";
export type { FileDiagnostic } from "../formats/mathprog/places.ts";
