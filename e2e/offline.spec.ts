import { expect, test, type Page } from "@playwright/test";
import { Playground, TOY_MODEL } from "./playground.ts";
import { StaticHost } from "./static-host.ts";

test.use({ serviceWorkers: "allow" });

const host = new StaticHost();
test.afterAll(() => host.stop());

const PATIENCE_MILLISECONDS = 3000;

/** At times Chromium keeps the old worker running, and the new one waits until it is stopped. This stops it sooner. */
async function untilTakenOver(page: Page, takeover: Promise<unknown>) {
  const isWaiting = () => page.evaluate(async () => Boolean((await navigator.serviceWorker.getRegistration()).waiting));
  let hasWaited = false;
  while (!(await Promise.race([takeover, page.waitForTimeout(PATIENCE_MILLISECONDS).catch(() => undefined)]))) {
    if (hasWaited) {
      const session = await page.context().newCDPSession(page);
      await session.send("ServiceWorker.enable");
      await session.send("ServiceWorker.stopAllWorkers");
    }
    hasWaited = await isWaiting();
  }
}

test("under a sub-path the site works offline after one visit, and an update breaks no open page", async ({
  page,
  context,
}) => {
  const address = await host.start();
  const faults: string[] = [];
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on(
    "request",
    (request) => request.url().startsWith("http") && !request.url().startsWith(address) && faults.push(request.url()),
  );
  context.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
  const old = new Playground(page);
  await page.goto(address);
  await old.showTab("Files");
  await expect(page.getByText("Available offline")).toBeVisible();

  await test.step("without the host, a reload, an example with data and a solve all work", async () => {
    host.isDown = true;
    await page.reload();
    await old.openExample("Crew scheduling", "crew.mod");
    await old.enter("initialSolve");
    await expect(old.status).toContainText("LP solved");
    await old.openModel("toy.lp", TOY_MODEL);
    await old.typeInEditor("\\ offline\n");
  });

  const fresh = new Playground(await context.newPage());
  const cacheNames = () => fresh.page.evaluate(() => caches.keys());
  await test.step("after an update the open page still finds a view and a worker that the host has dropped", async () => {
    Object.assign(host, { isDown: false, isUpdated: true });
    const takeover = page.evaluate(
      () => new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", () => resolve(true))),
    );
    await fresh.page.goto(address);
    await expect(fresh.page.locator("script[src*='/new-']")).toHaveCount(1);
    await untilTakenOver(fresh.page, takeover);
    await expect(fresh.editor).toContainText("\\ offline");
    await old.showTab("Geometry");
    await expect(page.locator("svg.plot")).toBeVisible();
    expect(await cacheNames()).toHaveLength(2);
  });

  await test.step("the old version goes with its last page, and the new one works offline at a lesson's address", async () => {
    await page.close();
    host.isDown = true;
    await fresh.page.goto(`${address}?lesson=branch-and-bound`);
    await expect(fresh.page.getByText("Split the problem").first()).toBeVisible();
    await fresh.button("Solve").click();
    await expect(fresh.status).toContainText("Optimal");
    await expect.poll(cacheNames).toEqual([expect.stringContaining(" new-")]);
  });
  expect([...faults, ...host.outsideRequests]).toEqual([]);
});
