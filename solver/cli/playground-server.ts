/** `fathom playground`: serves the built page to this computer only. */
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { codeOf, printLines } from "./output.ts";

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 4173;
const ANY_FREE_PORT = 0;
const LARGEST_PORT = 65535;
const USAGE = "Usage: fathom playground [--port NUMBER]";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ico": "image/x-icon",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
  ".ttf": "font/ttf",
  ".lp": "text/plain; charset=utf-8",
  ".mps": "text/plain; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
};

/** Throws for anything but a file inside the folder. */
async function contentAt(folder: string, url: string): Promise<{ body: Buffer; type: string }> {
  const path = decodeURIComponent(url.replace(/[?#].*/, ""));
  const file = join(folder, path.endsWith("/") ? `${path}index.html` : path);
  if (!file.startsWith(join(folder, sep))) throw new Error("Outside the page's folder");
  return { body: await readFile(file), type: CONTENT_TYPES[extname(file)] ?? "application/octet-stream" };
}

async function respond(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  try {
    const { body, type } = await contentAt(folder, request.url ?? "/");
    const caution = { "X-Content-Type-Options": "nosniff", "Cache-Control": "no-cache" };
    response.writeHead(200, { "Content-Type": type, "Content-Length": body.length, ...caution }).end(body);
  } catch {
    response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
  }
}

export function servePage(folder: string, port: number): Promise<Server> {
  const server = createServer((request, response) => void respond(folder, request, response));
  return new Promise((resolve, reject) => server.once("error", reject).listen(port, LOOPBACK, () => resolve(server)));
}

/** The port that the arguments ask for, if any. */
function portFrom(words: readonly string[]): number | undefined {
  if (words.length === 0) return undefined;
  const digits = /^(?:-{0,2}port[= ])?(\d+)$/.exec(words.join(" "))?.[1];
  if (digits !== undefined && Number(digits) <= LARGEST_PORT) return Number(digits);
  throw new Error(`"${words.join(" ")}" is not a port from 0 to ${LARGEST_PORT}.\n${USAGE}`);
}

async function listen(folder: string, wanted: number | undefined): Promise<Server> {
  try {
    return await servePage(folder, wanted ?? USUAL_PORT);
  } catch (error) {
    if (codeOf(error) !== "EADDRINUSE") throw error;
    if (wanted === undefined) return servePage(folder, ANY_FREE_PORT);
    throw new Error(`Port ${wanted} is in use. Choose another, or 0 for any free one.`, { cause: error });
  }
}

/** Resolves to an exit code once the server is up. The server then keeps the process alive. */
export async function runPlayground(folder: string, words: readonly string[]): Promise<number> {
  try {
    const wanted = portFrom(words);
    if (!existsSync(join(folder, "index.html"))) throw new Error("The page has not been built. Run npm run build.");
    const { port } = (await listen(folder, wanted)).address() as AddressInfo;
    printLines(`Fathom's playground is at http://${LOOPBACK}:${port}/`, "Ctrl-C stops it.");
    return 0;
  } catch (error) {
    printLines((error as Error).message);
    return 1;
  }
}
