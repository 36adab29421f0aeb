import { optionNames } from "../solver/options/table.ts";
import { expect, test } from "./playground.ts";

test.beforeEach(async ({ fathom }) => {
  await fathom.visit();
  await fathom.showTab("Options");
});

test("every option has a control; search and 'changed only' narrow the list; reset restores", async ({
  fathom,
  page,
}) => {
  const rows = page.locator(".option");
  const names = await rows
    .locator("> [name]")
    .evaluateAll((fields) => fields.map((field) => field.getAttribute("name")));
  expect(names.sort()).toEqual([...optionNames].sort());

  await page.getByRole("searchbox", { name: "Search options" }).fill("gomory tableau");
  await expect(fathom.option("Time limit")).toBeHidden();
  await fathom.option("Gomory cuts").selectOption("root");
  await expect(fathom.shortestCommand).toContainText("gomory root");
  await page.getByRole("searchbox", { name: "Search options" }).clear();
  await page.getByRole("checkbox", { name: "Changed only" }).check();
  await expect(rows).toHaveCount(1);
  await fathom.button("Reset Gomory cuts").click();
  await expect(fathom.option("Gomory cuts")).toHaveValue("ifmove");
  await expect(fathom.shortestCommand).not.toContainText("gomory");
});

test("the option forms", async ({ fathom, page }) => {
  await test.step("a preset fills the forms and changes the run", async () => {
    await fathom.choose("Presets", "Plain branch-and-bound");
    await expect(fathom.option("Gomory cuts")).toHaveValue("off");
    await fathom.openExample("Workshop", "workshop.lp");
    await fathom.button("Solve").click();
    await expect(fathom.status).toHaveText(/Optimal.* 40$/);
    await expect(fathom.figure("Nodes")).toHaveText(/^[1-9]/);
    await fathom.showTab("Options");
    await fathom.button("Reset all").click();
    await expect(fathom.option("Gomory cuts")).toHaveValue("ifmove");
  });

  await test.step("a refused value shows its range in place and changes nothing", async () => {
    const field = fathom.option("Node limit");
    await field.pressSequentially("12.5");
    await expect(field).toHaveAttribute("aria-invalid", "true");
    await expect(field).toHaveAccessibleDescription(/whole number from -1 to infinity/);
    await expect(fathom.shortestCommand).not.toContainText("maxN");
    await page.keyboard.press("Backspace");
    await page.keyboard.press("Backspace");
    await expect(field).toHaveAttribute("aria-invalid", "false");
    await expect(fathom.shortestCommand).toContainText("maxN 12");
  });

  await test.step("a packed integer and its parts follow each other", async () => {
    const whole = page.locator("[name=multipleRootPasses]");
    await fathom.option("Copies of the root").fill("4");
    await fathom.option("Extra rounds").fill("2");
    await expect(whole).toHaveValue("20004");
    await whole.fill("307");
    await expect(fathom.option("Copies of the root")).toHaveValue("7");
    await expect(fathom.option("Extra rounds")).toHaveValue("0");
  });
});
