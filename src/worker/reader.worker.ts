import { decodeText, detectFormat, inspect, isDataFile, ModelError, readModel } from "../../solver/playground.ts";
import type { ReaderRequest, ReaderServices } from "./reader-protocol.ts";
import { Turns } from "./reader-turns.ts";

const files = new Map<string, string>();
const turns = new Turns((answer) => postMessage(answer));

const services: ReaderServices = {
  decode: async (file) => decodeText(new Uint8Array(await file.arrayBuffer())).text,
  inspect(file) {
    const isData = { severity: "error", message: "It holds data.", line: 1, column: 1, length: 1 } as const;
    if (detectFormat(file.text, file.name) === "mathprog") return isDataFile(file) ? { error: isData } : {};
    try {
      readModel(file.text, file.name);
      return {};
    } catch (error) {
      if (error instanceof ModelError) return { error: error.diagnostic };
      throw error;
    }
  },
  check: ({ modelName, chosenData }) =>
    inspect({ model: { name: modelName, text: files.get(modelName) ?? "" }, others: new Map(files), chosenData }),
};

self.onmessage = ({ data: request }: MessageEvent<ReaderRequest>) => {
  if (request.type === "cancel") turns.cancel(request.id);
  else if (request.type === "ask") void turns.run(request.id, () => services[request.service](request.input as never));
  else {
    for (const { name, text } of request.changes) {
      if (text === undefined) files.delete(name);
      else files.set(name, text);
    }
  }
};
