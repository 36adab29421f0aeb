import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expectAccessibleInBothThemes } from "./axe.ts";
import { expect, test, type Playground } from "./playground.ts";

const PRODUCT_MIX = `Maximize
 profit: 3 x + 5 y
Subject To
 a: x <= 4
 b: 2 y <= 12
 c: 3 x + 2 y <= 18
End
`;

const SHIPPING = `set FROM; set TO;
param supply{FROM}; param demand{TO};
var ship{FROM, TO} >= 0;
minimize cost: sum{f in FROM, t in TO} (if f = 'near' then length(t) else 99) * ship[f, t];
s.t. stock{f in FROM}:
  sum{t in TO} ship[f, t] # no more; no less
    <= supply[f];
s.t. order{t in TO}: sum{f in FROM} ship[f, t] >= demand[t];
end;
`;
const shippingData = (far: number) =>
  `param : FROM : supply := near 5 '=1+1, <b>far</b>' ${far};\nparam : TO : demand := '@a' 3 '<img src=x onerror=alert(1)>' 4;\n`;

const show = (page: Page, name: string) => page.getByRole("radio", { name, exact: true }).check();
const rowOf = (page: Page, name: string) =>
  page
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name, exact: true }) })
    .getByRole("cell");

async function solve(fathom: Playground, outcome: RegExp) {
  await fathom.button("Solve").click();
  await expect(fathom.status).toHaveText(outcome);
  await fathom.showTab("Solution");
}

async function saved(fathom: Playground, item: string) {
  const [download] = await Promise.all([fathom.page.waitForEvent("download"), fathom.choose("Export", item)]);
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), "utf8") };
}

test("ranges, the matrix, other solutions and the solution file", async ({ fathom, page }) => {
  await fathom.visit();
  const analysisWorkers = () => page.workers().filter((worker) => worker.url().includes("analysis"));
  await fathom.openModel("mix.lp", PRODUCT_MIX);
  await solve(fathom, /Optimal.* 36$/);
  await show(page, "Rows");
  await page.getByLabel("Binding only").check();
  await expect(page.getByRole("rowheader")).toHaveText(["b", "c"]);
  expect(analysisWorkers()).toEqual([]);
  expect(await saved(fathom, "Solution file")).toEqual({
    name: "mix.sol",
    text: expect.stringMatching(/^Optimal - objective value 36\.0+\n +0 x +2 +0\n +1 y +6 +0\n$/),
  });

  await show(page, "Ranging");
  await expect(rowOf(page, "x")).toHaveText(["2", "3", "0", "7.5", "c", "b"]);
  await expect(rowOf(page, "y").nth(3)).toHaveText("∞");
  await show(page, "Right sides");
  await expect(rowOf(page, "b")).toHaveText(["1.5", "12", "6", "18", "a", "x"]);
  await expect(page.getByText("integers fixed")).toBeHidden();
  await expectAccessibleInBothThemes(page, { within: ".output-pane" });

  await show(page, "Matrix");
  await page.getByRole("application", { name: /^Matrix/ }).focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.getByLabel("Entry", { exact: true })).toHaveText("y in c: 2");
  await expect(page.getByText("Entries 4")).toBeVisible();
  await expectAccessibleInBothThemes(page, { within: ".output-pane" });

  await fathom.openModel("whole.lp", PRODUCT_MIX.replace("End", "General\n y\nEnd"));
  await solve(fathom, /Optimal.* 36$/);
  await show(page, "Ranging");
  await expect(page.getByText("Ranges of the LP with the integers fixed.")).toBeVisible();
  await expect(rowOf(page, "b")).toHaveText(["0", "12", "12", "∞", "b", "–"]);

  const items = Array.from({ length: 20 }, (_, item) => item);
  const sum = (step: number) => items.map((item) => `${20 + ((item * step) % 31)} x_${item}`).join(" + ");
  const knapsack = `Maximize\n ${sum(7)}\nSubject To\n ${sum(11)} <= 300\n ${sum(17)} <= 290\nBinary\n x_${items.join(" x_")}\nEnd\n`;
  await fathom.openModel("knapsack.lp", knapsack);
  await fathom.enter("heur off cuts off preprocess off node depth solve");
  await show(page, "Variables");
  await fathom.choose("Solution 1 of 1", "Keep the best 10");
  await page.getByRole("button", { name: /^Solution 1 of ([2-9]|10)$/ }).click();
  await page.getByRole("menuitem", { name: /^Solution 2/ }).click();
  await page.getByLabel("Changed only").check();
  await expect(page.getByRole("cell").nth(3)).toHaveText(/^-?1$/);
  const second = await saved(fathom, "Solution file");
  expect(second.name).toBe("knapsack-2.sol");
  const objective = Number(/^Feasible - objective value (\S+)/.exec(second.text)?.[1]);
  await expect(page.locator(".footnotes").getByText(`Objective ${objective}`)).toBeVisible();
  await show(page, "Grid");
  await expect(page.getByRole("table", { name: "x[i]" })).toHaveAttribute("aria-rowcount", "21");
});

test("a MathProg model with awkward names: its grid, stale data and conflict", async ({ fathom, page }) => {
  await fathom.visit();
  await fathom.open("ship.dat", shippingData(10));
  await fathom.openModel("ship.mod", SHIPPING);
  await solve(fathom, /Optimal.* 260$/);
  await show(page, "Grid");
  await expect(page.getByRole("columnheader")).toHaveText(["i \\ j", "@a", "<img src=x onerror=alert(1)>"]);
  await expect(rowOf(page, "near")).toHaveText(["3", "2"]);
  await expect(rowOf(page, "=1+1, <b>far</b>")).toHaveText(["0", "2"]);
  expect(await saved(fathom, "CSV")).toEqual({
    name: "ship-grid.csv",
    text: `\uFEFFi \\ j,"'@a",<img src=x onerror=alert(1)>\r\nnear,3,2\r\n"'=1+1, <b>far</b>",0,2\r\n`,
  });
  await page.getByLabel("Subscript down").selectOption("j down");
  await expect(rowOf(page, "@a")).toHaveText(["3", "0"]);
  await expectAccessibleInBothThemes(page, { within: ".output-pane" });

  // The analysis belongs to the data that was solved.
  await fathom.open("ship.dat", shippingData(1));
  await expect(page.getByText("with ship.dat as it was before your changes")).toBeVisible();
  await show(page, "Ranging");
  await show(page, "Right sides");
  await expect(rowOf(page, "stock['=1+1, <b>far</b>']").nth(1)).toHaveText("10");

  await fathom.showTab("Progress");
  await fathom.button("Solve").click();
  await fathom.button("Show why").click();
  await expect(page.getByText("4 rows cannot hold together.")).toBeVisible();
  const statements = page.getByRole("region", { name: "Conflict" }).getByRole("listitem");
  await expect(statements.first()).toHaveText(
    "stock[near]ship[near,'@a'] + ship[near,'<img src=x onerror=alert(1)>'] ≤ 5ease by 1line 5",
  );
  await expect(page.locator(".output-pane img")).toHaveCount(0);
  await statements.first().getByRole("button").click();
  await expect(page.locator(".conflict-line")).toHaveCount(4);
  await expectAccessibleInBothThemes(page, { within: ".output-pane" });
  await fathom.showTab("Progress");
  await expect(page.locator(".conflict-line")).toHaveCount(4);
  await fathom.typeInEditor(" ");
  await expect(page.locator(".conflict-line")).toHaveCount(0);
});

test("conflicts of integers and in MPS, a cutoff, a stopped search and a ray", async ({ fathom, page }) => {
  await fathom.visit();
  const statements = page.getByRole("region", { name: "Conflict" }).getByRole("listitem");
  await fathom.openModel(
    "odd.lp",
    "Minimize\n x\nSubject To\n fine: x <= 9\n odd: 2 x\n - 2 y = 1\nGeneral\n x y\nEnd\n",
  );
  await solve(fathom, /Infeasible/);
  await expect(statements).toHaveText([/^odd2 x - 2 y = 1line 5$/, /x is integerline 8$/, /y is integerline 8$/]);
  await expect(page.locator(".conflict-line")).toHaveCount(3);
  expect((await saved(fathom, "LP file")).text).toMatch(/Subject To\n odd: 2 x - 2 y = 1\nBounds\n x free/);

  const mps = `NAME\nROWS\n N cost\n G =cmd|calc\nCOLUMNS\n +<b>x</b> cost 1 =cmd|calc 2\nRHS\n rhs =cmd|calc 10\nBOUNDS\n UP b +<b>x</b> 3\nENDATA\n`;
  await fathom.openModel("signs.mps", mps);
  await solve(fathom, /Infeasible/);
  await expect(statements).toHaveText([
    "=cmd|calc2 +<b>x</b> ≥ 10ease by 4line 4",
    "Variable+<b>x</b> ≤ 3ease by 2line 10",
  ]);
  await expect(page.locator(".conflict-line")).toHaveCount(3);
  expect((await saved(fathom, "CSV")).text).toContain(
    `row,"'=cmd|calc",2 +<b>x</b> ≥ 10,yes,4,4\r\nvariable,"'+<b>x</b>","'+<b>x</b> ≤ 3"`,
  );

  await fathom.openModel("open.lp", "Maximize\n x + y + z\nSubject To\n c: x - 2 y = 1\n d: z <= 4\nEnd\n");
  await solve(fathom, /Unbounded/);
  await expect(page.getByText("each one raises the objective by 1.5")).toBeVisible();
  await expect(page.getByRole("rowheader")).toHaveText(["x", "y"]);
  await expect(rowOf(page, "y")).toHaveText(["0.5", "1", "0.5"]);

  // The cutoff ends the solve at once, while the rows alone are a market split, which is too hard to settle.
  const items = Array.from({ length: 50 }, (_, item) => item);
  const splits = [3, 5, 7, 11, 13, 17].map((prime) => {
    const weights = items.map((item) => ((item + prime) ** 3 * prime) % 101);
    const half = Math.floor(weights.reduce((sum, weight) => sum + weight) / 2);
    return ` ${items.map((item) => `${weights[item]} x${item}`).join(" + ")} = ${half}\n`;
  });
  const hard = `Minimize\n x0\nSubject To\n${splits.join("")}Binary\n x${items.join(" x")}\nEnd\n`;
  await fathom.openModel("hard.lp", hard);
  await fathom.enter("cutoff -1 solve");
  await fathom.button("Stop looking").click();
  await expect(page.getByText("The search ended before it had proved")).toBeVisible();
  await fathom.button("Keep looking").click();
  await expect(page.getByText("Looking for the conflict")).toBeVisible();

  await fathom.openModel("mix.lp", PRODUCT_MIX.replace("End", "General\n y\nEnd"));
  await fathom.enter("cutoff 50 solve");
  await expect(page.getByText("None of them beats the cutoff of 50.")).toBeVisible();
});
