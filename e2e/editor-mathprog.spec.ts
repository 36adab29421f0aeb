import { expect, test } from "./playground.ts";

const MODEL = `set ITEMS;
param room;
param weight{ITEMS} > 0;
param worth{ITEMS};
table goods IN "CSV" "goods.csv": ITEMS <- [item], weight, worth;
var take{ITEMS} binary;
maximize gain: sum{i in ITEMS} worth[i] * take[i];
subject to fits: sum{i in ITEMS} weight[i] * take[i] <= room;
solve;
printf{i in ITEMS: take[i]} "Packed %s\\n", i;
table packed{i in ITEMS} OUT "CSV" "packed.csv": i ~ item, take[i] ~ taken;
end;
`;
const GOODS = "item;weight;worth\ntent;5;10\nstove;4;7\nrope;3;6\n";

test("a MathProg model is checked and solved with its data and tables", async ({ fathom, page }) => {
  const footer = page.locator(".editor-footer");
  await fathom.visit();
  await fathom.open("goods.csv", GOODS);
  await fathom.open("pack.dat", "param room := 8;\n");
  await fathom.openModel("pack.mod", MODEL);
  await expect(footer).toContainText("1 row · 3 variables (3 integer)");
  await fathom.button("Solve").click();
  await expect(fathom.status).toContainText(/Optimal.*16/);
  await expect(fathom.log).toContainText("Packed rope");

  await fathom.showTab("Files");
  expect((await fathom.download("packed.csv")).text).toMatch(/tent"?,1\s+"?stove"?,0/);
  await fathom.button("pack.dat").first().click();
  await fathom.typeInEditor("param rom := 9; #");
  await expect(footer).toContainText(/Line 1, column 7: .*rom/);
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  await page.keyboard.press("Home");
  for (let step = 0; step < "param ro".length; step++) await page.keyboard.press("ArrowRight");
  await page.keyboard.type("o");
  await page.keyboard.press("Control+Enter");
  await expect(fathom.status).toContainText(/Optimal.*17/);
});
