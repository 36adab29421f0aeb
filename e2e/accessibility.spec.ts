import { expectAccessibleInBothThemes } from "./axe.ts";
import { expect, test } from "./playground.ts";

test("no view has a serious axe finding in either theme", async ({ fathom, page }) => {
  await fathom.visit();
  await fathom.enter("sec 60 solve solu sol.txt");
  await expect(fathom.status).toContainText("Optimal");
  await expect(fathom.markers.first()).toBeVisible();
  await expectAccessibleInBothThemes(page);

  await fathom.showTab("Options");
  await fathom.showTab("Solution");
  await page.getByRole("searchbox", { name: "Search options" }).fill("limit");
  await fathom.option("Node limit").fill("many");
  await page.locator("summary").first().click();
  await expectAccessibleInBothThemes(page);

  await fathom.showTab("Files");
  await fathom.button("Examples").click();
  await expectAccessibleInBothThemes(page);
});

test("the keyboard passes through the editor and the prompt without being trapped", async ({ fathom, page }) => {
  await fathom.visit();
  await page.getByRole("tab", { name: "Model" }).focus();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("textbox", { name: /^Editor/ })).toBeFocused();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(fathom.button("Copy command")).toBeFocused();
  await page.keyboard.press("Control+Enter");
  await expect(fathom.status).toContainText("Optimal");
  await page.getByRole("tab", { name: "Geometry" }).press("ArrowRight");
  await expect(page.getByRole("table", { name: "Variables" })).toBeVisible();
  await fathom.prompt.press("Tab");
  await expect(fathom.button("Download log")).toBeFocused();
});

test("at phone width the panes stack, and nothing sticks out", async ({ fathom, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await fathom.visit();
  await expect(fathom.button("Solve")).toBeInViewport({ ratio: 1 });
  await fathom.button("Solve").click();
  await expect(fathom.status).toContainText("Optimal");
  await expect(fathom.status).toBeInViewport();
  await fathom.showTab("Options");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
