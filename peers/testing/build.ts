import { execFileSync } from "node:child_process";

/** The tests run the command as it is built from the present sources. */
export default function buildCommand(): void {
  execFileSync("npm", ["run", "--silent", "build:node"], { stdio: "inherit" });
}
