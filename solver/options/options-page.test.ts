import { expect, it } from "vitest";
import { optionsPage } from "./options-page.ts";

it("docs/options.md is up to date (npm run docs:options writes it)", async () => {
  await expect(optionsPage()).toMatchFileSnapshot("../../docs/options.md");
});
