/** Real workers for threads and multipleRootPasses, in Node and in browsers: both ends of the line. */
import type { FromWorker, ToWorker, WorkerPort } from "../search/parallel/messages.ts";
import { serveSolves } from "../search/parallel/worker-side.ts";

/** The part of node:worker_threads that is used here. This file is bundled for browsers too, so it cannot import it. */
interface NodeThreads {
  Worker: new (
    file: string | URL,
    settings: { workerData: MessagePort; transferList: MessagePort[]; execArgv: string[] },
  ) => { on(event: "error", listener: (error: Error) => void): void; terminate(): Promise<number> };
  workerData: MessagePort;
  receiveMessageOnPort(port: MessagePort): { message: FromWorker } | undefined;
}

export function nodeThreads(): NodeThreads | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): NodeThreads } };
  return process?.getBuiltinModule?.("node:worker_threads");
}

/** `file` must call `serveInThisWorker`. Node can take a message off a port at any time, without the event loop. */
export function spawnThread(file: string | URL): WorkerPort {
  const threads = nodeThreads();
  if (!threads) throw new Error("Threads need Node 20.19 or later.");
  const { port1, port2 } = new MessageChannel();
  const worker = new threads.Worker(file, { workerData: port2, transferList: [port2], execArgv: [] });
  let failure: FromWorker | undefined;
  worker.on("error", ({ message }) => (failure = { type: "failure", message }));
  return {
    post: (message) => port1.postMessage(message),
    poll: () => threads.receiveMessageOnPort(port1)?.message ?? failure,
    close(): void {
      port1.close();
      void worker.terminate();
    },
  };
}

/** The worker's script must call `serveInThisWorker`. */
export function portOf(worker: Worker): WorkerPort {
  const inbox: FromWorker[] = [];
  worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => void inbox.push(data);
  worker.onerror = (event): void => {
    event.preventDefault();
    inbox.push({ type: "failure", message: event.message || "it could not be started" });
  };
  return {
    post: (message) => worker.postMessage(message),
    poll: () => inbox.shift(),
    close: () => worker.terminate(),
  };
}

/** Calls back on a later turn of the event loop, without the delay that browsers add to timers. */
export function onNextTurn(resume: () => void): void {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  if (setImmediate) return void setImmediate(resume);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    resume();
  };
  port2.postMessage(undefined);
}

export function serveInThisWorker(): void {
  const line = nodeThreads()?.workerData ?? (globalThis as unknown as MessagePort);
  const receive = serveSolves((message) => line.postMessage(message), onNextTurn);
  line.onmessage = ({ data }: MessageEvent<ToWorker>): void => receive(data);
}
