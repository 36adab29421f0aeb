import type { Page } from "@playwright/test";
import { expectAccessible } from "./axe.ts";
import { expect, test } from "./playground.ts";

/** Every record of every IndexedDB database. */
function storedWork(page: Page) {
  return page.evaluate(async () => {
    const settled = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const contents = [];
    for (const { name } of await indexedDB.databases()) {
      const database = await settled(indexedDB.open(name));
      for (const store of database.objectStoreNames)
        contents.push([name, store, await settled(database.transaction(store).objectStore(store).getAll())]);
      database.close();
    }
    return JSON.stringify(contents);
  });
}

test("a lesson leaves stored work alone, and keeps the student's own changes", async ({ fathom, page }) => {
  await fathom.visit();
  await fathom.openExample("Workshop", "workshop.lp");
  await fathom.typeInEditor("\\ my own note\n");
  await expect.poll(() => storedWork(page)).toContain("my own note");
  await fathom.choose("Lessons", "Relaxation and rounding");
  await expect(page).toHaveURL(/\?lesson=rounding$/);
  await expect(fathom.editor).toContainText("labour and wood");
  await expect(fathom.editor).not.toContainText("my own note");
  const before = await storedWork(page);

  const lesson = page.getByRole("article");
  await fathom.button("Solve the relaxation").click();
  await expect(fathom.status).toHaveText(/LP solved.*41\.25/);
  await expect(lesson).toContainText("for a profit of 41.25");
  await expect(lesson).not.toContainText("need 46 planks");
  await lesson.getByLabel("The best whole plan").check();
  await fathom.button("Reveal the answer").first().click();
  await expect(lesson).toContainText("Not quite. 2 tables and 4 benches need 46 planks");
  await fathom.typeInEditor("\\ a student's edit\n");
  await fathom.button("Solve it").click();
  await expect(fathom.status).toHaveText(/Optimal.* 5$/);

  await page.reload();
  await expect(lesson).toContainText("Not quite.");
  await expect(fathom.shortestCommand).toContainText("wedge.lp");
  await fathom.button("Solve in whole numbers").click();
  await expect(fathom.editor).toContainText("a student's edit");
  await fathom.button("Start over").click();
  await expect(lesson).not.toContainText("Not quite.");
  await expect(fathom.editor).not.toContainText("a student's edit");
  await fathom.button("Undo").click();
  await expect(fathom.editor).toContainText("a student's edit");
  await fathom.button("Restore the original").click();
  await expect(page.getByText("are kept as workshop-edited.lp")).toBeVisible();
  await expect(fathom.editor).not.toContainText("a student's edit");
  expect(await storedWork(page)).toBe(before);

  await page.getByRole("link", { name: "My workspace" }).click();
  await expect(fathom.editor).toContainText("my own note");
  await expect(fathom.shortestCommand).toHaveText("cbc workshop.lp solve");
});

test("a lesson's tabs share edits, and full storage is reported", async ({ fathom, page, context }) => {
  const other = await context.newPage();
  await Promise.all([page, other].map((tab) => tab.goto("./?lesson=big-m")));
  await expect(other.getByRole("article")).toBeVisible();
  await fathom.typeInEditor("\\ seen in both\n");
  await expect(other.locator(".view-lines")).toContainText("seen in both");
  await other.close();

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("No room", "QuotaExceededError");
    };
  });
  await fathom.typeInEditor("\\ not kept\n");
  await expect(page.getByRole("alert").filter({ hasText: "not being saved" })).toContainText("storage is full");
  const warned = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await warned).type()).toBe("beforeunload");
  await (await warned).accept();
});

test("the snippets work in a course page, under a sub-path", async ({ fathom, page, context, baseURL }) => {
  await context.route("**/course/fathom/**", async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace("course/fathom/", "") }) }),
  );
  await page.goto("./course/fathom/?lesson=<b>gomory");
  await expect(page.getByRole("alert")).toContainText("There is no lesson called “<b>gomory”");
  await page.getByRole("link", { name: /Gomory cuts/ }).click();
  const field = page.getByLabel("HTML for a course page");
  await fathom.button("Link or embed").click();
  const lessonSnippet = await field.inputValue();
  expect(lessonSnippet).toContain(`${baseURL}course/fathom/?lesson=gomory-cuts&amp;embed`);
  await page.keyboard.press("Escape");
  await fathom.choose("Lessons", "Embed this model");
  const body = `<body style="width: 760px">${lessonSnippet}${await field.inputValue()}`;

  await page.route("**/week-3.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("./week-3.html");
  const [lesson, model] = ["Gomory cuts", "workshop.lp"].map((title) => page.frameLocator(`[title="${title}"]`));
  await lesson.getByRole("button", { name: "Cut a stubborn corner" }).click();
  await expect(lesson.getByRole("status", { name: "Run status" })).toHaveText(/Optimal.* 35$/);
  await expect(lesson.getByRole("button", { name: "Lessons" })).toBeHidden();
  const overflow = (root) => [root.scrollWidth - root.clientWidth, root.scrollHeight - root.clientHeight];
  expect(await lesson.locator("html").evaluate(overflow)).toEqual([0, 0]);
  await model.getByRole("button", { name: "Solve", exact: true }).click();
  await expect(model.getByRole("status", { name: "Run status" })).toHaveText(/Optimal.* 40$/);
  expect(await storedWork(page)).toBe("[]");
  await context.unrouteAll({ behavior: "ignoreErrors" });
});

test("a lesson works by keyboard, in both themes and at phone width", async ({ fathom, page }) => {
  await page.emulateMedia({ colorScheme: "light", reducedMotion: "reduce" });
  await page.goto("./?lesson=branch-and-bound");
  const lesson = page.getByRole("article");
  await lesson.focus();
  for (const key of ["Tab", "ArrowDown", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(lesson).toContainText("Right. A child's region");
  await page.keyboard.press("Tab");
  await expect(fathom.button("Start stepping")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(fathom.status).toContainText("Paused");

  // A button takes over from a run that is still resting.
  await fathom.button("Branch by hand").press("Enter");
  await page.getByRole("button", { name: "benches = 3.75" }).press("Enter");
  await fathom.button("Finish for me").press("Enter");
  await expect(lesson).toContainText("the tree has 7 nodes against 9");
  await expect(page.getByRole("region", { name: "Results" })).toContainText("7 nodes");
  await fathom.button("Solve to the end").press("Enter");
  await expect(lesson).toContainText("The tree has 9 nodes");
  await expect(page.getByRole("region", { name: "Results" })).toContainText("9 nodes");
  await fathom.button("Lessons").press("Enter");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 740 });
  await expect(page.getByRole("tab", { name: "Lesson" })).toHaveAttribute("aria-selected", "true");
  await lesson.getByLabel("The optimum").check();
  await fathom.button("Reveal the answer").last().click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
  await fathom.button("Link or embed").press("Enter");
  await expect(fathom.button("Copy link")).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(fathom.button("Link or embed")).toBeFocused();
});

test("an example brings its data files along", async ({ fathom }) => {
  await fathom.visit();
  await fathom.openExample("Crew scheduling", "crew.mod");
  await fathom.button("Solve").click();
  await expect(fathom.status).toHaveText(/Optimal.* 22320$/);
  await fathom.openExample("Production plan", "production.mod");
  await fathom.enter("initialSolve");
  await expect(fathom.status).toHaveText(/LP solved.* 4714\.2/);
});
