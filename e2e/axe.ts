/** Accessibility checks. Loading axe takes longer than a check, so it stays in the page. */
import { expect, type Page } from "@playwright/test";
import axe from "axe-core";

const SERIOUS = ["serious", "critical"];

interface Check {
  readonly within?: string;
  /** Minor and moderate findings count too. */
  readonly strict?: boolean;
}

/** In the present theme. */
export async function expectAccessible(page: Page, { within, strict }: Check = {}) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const findings = await page.evaluate(async (within) => {
    const { violations } = await window["axe"].run(within ?? document, {
      resultTypes: ["violations"],
    });
    return violations.flatMap(({ id, impact, nodes }) => nodes.map(({ html }) => ({ id, impact, html })));
  }, within);
  expect(findings.filter(({ impact }) => strict || SERIOUS.includes(impact))).toEqual([]);
}

/** The page ends in the light theme. */
export async function expectAccessibleInBothThemes(page: Page, check: Check = {}) {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await expectAccessible(page, check);
  }
}
