import { expect, test } from "./playground.ts";

const ITEMS = 16;
const weightsOf = (row: number) =>
  Array.from({ length: ITEMS }, (_, item) => 20 + (((item + 3) ** 2 * (row * 14 + 17)) % 79));
const ROWS = [0, 1, 2].map(weightsOf);
const VALUES = ROWS[0].map((_, item) => ROWS.reduce((sum, row) => sum + row[item], (item * 7) % 11));
const CAPACITY = 450;

const sumOf = (factors: number[]) => factors.map((factor, item) => `${factor} x${item}`).join(" + ");
const KNAPSACK = `Maximize
 ${sumOf(VALUES)}
Subject To
${ROWS.map((row) => ` ${sumOf(row)} <= ${CAPACITY}`).join("\n")}
Binary
 ${VALUES.map((_, item) => `x${item}`).join(" ")}
End
`;

function optimumByEnumeration() {
  let best = 0;
  for (let chosen = 0; chosen < 2 ** ITEMS; chosen++) {
    const total = (factors: number[]) =>
      factors.reduce((sum, factor, item) => sum + factor * ((chosen >> item) & 1), 0);
    if (ROWS.every((row) => total(row) <= CAPACITY)) best = Math.max(best, total(VALUES));
  }
  return best;
}

test("threads and copies of the root run on workers within the solver's worker", async ({ fathom, page }) => {
  const searchers: string[] = [];
  page.on("worker", (worker) => void (worker.url().includes("search.worker") && searchers.push(worker.url())));
  await fathom.visit();
  await fathom.openModel("knapsack.lp", KNAPSACK);
  await fathom.showTab("Compare");
  const optimum = String(optimumByEnumeration());
  const lines = {
    "cuts off heur off threads 2": "2 threads search the tree.",
    "cuts off heur off threads 102": "2 threads search the tree.",
    "passC 2 heur off multiple 202": "2 copies of the root on 2 threads",
  };
  for (const [index, [settings, message]] of Object.entries(lines).entries()) {
    await fathom.enter(`cbc knapsack.lp ${settings} solve`);
    await expect(page.getByRole("list", { name: "Runs" }).getByRole("listitem")).toHaveCount(index + 1);
    await expect(fathom.status).toContainText("Optimal");
    await expect(fathom.figure("Best solution")).toHaveText(optimum);
    expect((await fathom.download("log")).text.split("Coin: ").at(-1)).toContain(message);
    expect(searchers).toHaveLength(index + 1);
  }
});
