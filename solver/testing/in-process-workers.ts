import type { FromWorker, ToWorker, WorkerPort } from "../search/parallel/messages.ts";
import { WorkerSide } from "../search/parallel/worker-side.ts";
import type { SolveHost } from "../search/request.ts";

/** Workers that take `stepsPerPoll` steps whenever they are polled, so a test decides how fast they are. */
export function inProcessWorkers(
  stepsPerPoll = 4,
): SolveHost & { sent: ToWorker[]; received: FromWorker[]; open: number } {
  const host = {
    sent: [] as ToWorker[],
    received: [] as FromWorker[],
    open: 0,
    spawnWorker(): WorkerPort {
      const inbox: FromWorker[] = [];
      const side = new WorkerSide((message) => inbox.push(structuredClone(message)));
      host.open++;
      return {
        post(message) {
          host.sent.push(message);
          side.receive(structuredClone(message));
        },
        poll() {
          for (let step = 0; step < stepsPerPoll && side.step(); step++);
          const message = inbox.shift();
          if (message) host.received.push(message);
          return message;
        },
        close: () => void host.open--,
      };
    },
  };
  return host;
}
