/** Solvers in Chromium workers. Each run has a new browser, so that none profits from code compiled earlier. */
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, extname, join } from "node:path";
import type { Browser } from "@playwright/test";
import { commandWords, patienceFor, seedWordsFor, type Contender, type Transcript } from "./transcript.ts";
import type { WorkerAnswer } from "./worker-job.ts";

const KILOBYTES_PER_MEGABYTE = 1024;
const CONTENT_TYPES: Readonly<Record<string, string>> = { ".js": "text/javascript", ".wasm": "application/wasm" };

interface Visit {
  readonly solver: string;
  readonly words: string[];
  readonly patience: number;
}

/** Runs in the page. The clock covers loading and compiling the solver, as it does for a process. */
async function solveInWorker({ solver, words, patience }: Visit): Promise<Transcript> {
  const model = new Uint8Array(await (await fetch("/model")).arrayBuffer());
  const started = performance.now();
  const worker = new Worker(`/${solver}-worker.js`, { type: "module" });
  const answer = await new Promise<WorkerAnswer>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<WorkerAnswer>): void => resolve(data);
    worker.onerror = ({ message }): void => resolve({ log: message ?? "The worker could not be started." });
    setTimeout(resolve, 1000 * patience, { log: "It ran far past its time limit." });
    worker.postMessage({ words, model }, [model.buffer]);
  });
  return { ...answer, seconds: (performance.now() - started) / 1000 };
}

/** Of the busiest renderer, which holds the worker. Only Linux tells its peak memory. */
async function rendererUsage(browser: Browser): Promise<Pick<Transcript, "cpuSeconds" | "peakMegabytes">> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const [renderer] = processInfo.filter(({ type }) => type === "renderer").sort((a, b) => b.cpuTime - a.cpuTime);
  const path = `/proc/${renderer?.id}/status`;
  const kilobytes = existsSync(path) ? /VmHWM:\s+(\d+)/.exec(readFileSync(path, "utf8"))?.[1] : undefined;
  return {
    cpuSeconds: renderer?.cpuTime,
    peakMegabytes: kilobytes ? Number(kilobytes) / KILOBYTES_PER_MEGABYTE : undefined,
  };
}

export function chromiumContender(name: string, extra: string[], executablePath: string, assets: string): Contender {
  return {
    name,
    async run(modelPath, limit, seed): Promise<Transcript> {
      const server = createServer(({ url = "/" }, response) => {
        const path = url === "/model" ? modelPath : join(assets, basename(url));
        if (url === "/") response.writeHead(200, { "content-type": "text/html" }).end("<title>Benchmark</title>");
        else if (!existsSync(path)) response.writeHead(404).end();
        else response.writeHead(200, { "content-type": CONTENT_TYPES[extname(url)] ?? "" }).end(readFileSync(path));
      });
      await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
      const { chromium } = await import("@playwright/test");
      const browser = await chromium.launch({ executablePath });
      try {
        const page = await browser.newPage();
        await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
        const words = [basename(modelPath), ...commandWords(limit, seedWordsFor(name, seed), extra, "solution.txt")];
        const transcript = await page.evaluate(solveInWorker, { solver: name, words, patience: patienceFor(limit) });
        return { ...transcript, ...(await rendererUsage(browser)) };
      } finally {
        await browser.close();
        server.close();
      }
    },
  };
}
