import type { Page } from "@playwright/test";
import { expectAccessibleInBothThemes } from "./axe.ts";
import { expect, test, TOY_MODEL } from "./playground.ts";

function entry(page: Page, label: string) {
  return page.locator(".key-entry", { hasText: label }).locator("b");
}

/**
 * Whether the drawn piece of the first cut holds each point, placed by the axes' own ticks. The points are moved a
 * little towards the middle of the region, because a vertex and some integer points lie on the piece's outline.
 */
function inPiece(page: Page, points: number[][]) {
  return page.locator("svg.plot").evaluate((plot, points) => {
    const ticks = (label: string) =>
      [...plot.querySelectorAll<SVGGElement>(".plot-axes > g")]
        .filter((tick) => tick.textContent === label)
        .map((tick) => tick.transform.baseVal[0].matrix);
    const [[x0, y0], [x1, y1]] = [ticks("0"), ticks("2")];
    const piece = plot.querySelector<SVGPathElement>(".plot-cut .piece")!;
    return points.map((point) => {
      const [x, y] = point.map((value) => value + (2 - value) * 0.01);
      return piece.isPointInFill(new DOMPoint(x0.e + ((x1.e - x0.e) * x) / 2, y0.f + ((y1.f - y0.f) * y) / 2));
    });
  }, points);
}

test("a drawn Gomory cut removes the root vertex and no integer point", async ({ fathom, page }) => {
  await fathom.visit();
  await fathom.openModel("toy.lp", TOY_MODEL);
  await fathom.showTab("Geometry");
  await expect(entry(page, "LP solution")).toHaveText("(2.25, 3.75), 41.25");
  await expect(entry(page, "Integer points")).toHaveText("25");

  await fathom.showTab("Options");
  await page.getByRole("switch", { name: "Textbook mode" }).check();
  await fathom.showTab("Model");
  await fathom.enter("gomory root solve");
  await expect(entry(page, "Best solution")).toHaveText("(0, 5), 40");
  await expect(page.getByRole("list", { name: "Cuts" })).toContainText("Gomory, round 1");
  const lattice = Array.from({ length: 49 }, (_, at) => [at % 7, Math.floor(at / 7)]);
  const solutions = lattice.filter(([x, y]) => x + y <= 6 && 5 * x + 9 * y <= 45);
  expect(await inPiece(page, [[2.25, 3.75], ...solutions])).toEqual([true, ...solutions.map(() => false)]);

  await fathom.editor.getByText("wood").hover();
  await expect(page.locator(".plot-constraint.lit")).toHaveText("wood: 5 x + 9 y ≤ 45");
  await page.getByRole("button", { name: /^labour/ }).hover();
  const top = async (locator: ReturnType<Page["locator"]>) => (await locator.boundingBox())?.y;
  const labourLine = await top(fathom.editor.locator(".view-line", { hasText: "labour" }));
  await expect.poll(() => top(page.locator(".linked-line"))).toBe(labourLine);

  await fathom.editor.getByText("labour").click();
  await page.keyboard.press("End");
  await page.keyboard.type("0");
  await expect(entry(page, "LP solution")).toHaveText("(9, 0), 45");
  await expect(page.locator(".plot-cut")).toHaveCount(0);
  await expect(page.getByText("The model has changed since the run.")).toBeVisible();
  await page.keyboard.type(" <=");
  await expect(page.getByText(/^The picture is not up to date\. Line \d/)).toBeVisible();
  await expect(page.locator(".plot-region")).toBeVisible();
});

test("the keyboard derives a cut from the tableau, and axe finds nothing in either theme", async ({ fathom, page }) => {
  const expectAccessible = () => expectAccessibleInBothThemes(page, { within: ".geometry", strict: true });
  await fathom.visit();
  await fathom.showTab("Geometry");
  await expect(entry(page, "Projected region")).toHaveText("4 vertices");
  await fathom.openModel("toy.lp", TOY_MODEL);
  await expect(entry(page, "Integer points")).toHaveText("25");
  const region = page.locator(".plot-region");
  const fitted = (await region.getAttribute("d"))!;
  await page.locator("svg.plot").press("+");
  await expect(region).not.toHaveAttribute("d", fitted);
  await page.keyboard.press("0");
  await expect(region).toHaveAttribute("d", fitted);
  await page.getByRole("button", { name: /^wood/ }).focus();
  await expect(page.locator(".plot-constraint.lit")).toContainText("wood");
  await expectAccessible();

  await page.getByRole("radio", { name: "Key" }).press("ArrowRight");
  await expect(page.getByRole("table", { name: "Tableau" })).toContainText("y01−5/41/415/4");
  await fathom.button("Cut from the row of y").press("Enter");
  await expect(page.getByRole("list", { name: "Derivation" })).toContainText("3/4 s₁ + 1/4 s₂ ≥ 3/4");
  await expect(page.locator(".derived-cut")).toHaveText("2 x + 3 y ≤ 15");
  await expect(page.locator(".plot-cut")).toHaveText("cut 1: 2 x + 3 y ≤ 15");
  await expectAccessible();
  await fathom.button("Add the cut and solve again").press("Enter");
  await expect(page.getByText("this vertex needs no cut")).toBeVisible();

  await page.setViewportSize({ width: 360, height: 740 });
  await expect(page.locator(".stacked svg.plot")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
