import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { servePage } from "./playground-server.ts";

it("serves the page's folder on loopback, and nothing beside it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "fathom-server-"));
  mkdirSync(join(folder, "page"));
  for (const name of ["page/index.html", "page/a b.js", "page-notes.txt"]) writeFileSync(join(folder, name), name);
  const server = await servePage(join(folder, "page"), 0);
  onTestFinished(() => {
    server.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  });
  const { address, port } = server.address();
  const get = (path, method) => fetch(`http://${address}:${port}${path}`, { method });

  expect(address).toBe("127.0.0.1");
  expect(await (await get("/?model=1")).text()).toBe("page/index.html");
  expect((await get("/a%20b.js")).headers.get("content-type")).toContain("text/javascript");
  for (const path of ["/missing.js", "/..%2Fpage-notes.txt", "/%E0", "/%00"])
    expect((await get(path)).status).toBe(404);
  expect((await get("/", "POST")).status).toBe(405);
});
