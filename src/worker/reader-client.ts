import type { ReaderAnswer, ReaderRequest, ReaderServices } from "./reader-protocol.ts";

const waiting = new Map<number, (answer: Omit<ReaderAnswer, "id">) => void>();
let reader: Worker | undefined;
let nextId = 0;

/** A reader that dies fails what was asked of it. The next question starts a new one. */
function startReader(): Worker {
  const worker = new Worker(new URL("./reader.worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<ReaderAnswer>) => waiting.get(data.id)?.(data);
  worker.onerror = (event) => {
    event.preventDefault();
    worker.terminate();
    reader = undefined;
    for (const settle of waiting.values())
      settle({ failure: `The reader failed: ${event.message ?? "it did not load"}.` });
  };
  return worker;
}

export function askReader<Service extends keyof ReaderServices>(
  service: Service,
  input: Parameters<ReaderServices[Service]>[0],
): ReturnType<ReaderServices[Service]> {
  const id = nextId++;
  return new Promise<unknown>((resolve, reject) => {
    waiting.set(id, ({ output, failure }) => {
      waiting.delete(id);
      if (failure === undefined) resolve(output);
      else reject(new Error(failure));
    });
    reader ??= startReader();
    reader.postMessage({ id, service, input } satisfies ReaderRequest);
  }) as ReturnType<ReaderServices[Service]>;
}
