import { decodeText, ModelError, readModel, sizeOf } from "../../solver/playground.ts";
import { messageOf } from "../ui/format.ts";
import type { ReaderAnswer, ReaderRequest, ReaderServices } from "./reader-protocol.ts";

const services: ReaderServices = {
  decode: async (file) => decodeText(new Uint8Array(await file.arrayBuffer())).text,
  async inspect({ name, text }) {
    try {
      const { model, format, warnings } = readModel(text, name);
      return { format, warnings, size: sizeOf(model) };
    } catch (error) {
      if (error instanceof ModelError) return { error: error.diagnostic, warnings: [] };
      throw error;
    }
  },
};

self.onmessage = async ({ data: { id, service, input } }: MessageEvent<ReaderRequest>) => {
  try {
    postMessage({ id, output: await services[service](input as never) } satisfies ReaderAnswer);
  } catch (error) {
    // A file that cannot be decoded has no line to point at.
    const failure = error instanceof ModelError ? error.diagnostic.message : messageOf(error);
    postMessage({ id, failure } satisfies ReaderAnswer);
  }
};
