/** Both ends of a worker thread. Deno's web workers need no more permissions; Node and Bun have their own kind. */
import { FileError } from "../files.ts";
import { interrupt } from "../pace.ts";
import { type Entry, type Job, Members } from "./members.ts";

const WORKER_NAME = "clonefield worker";

type Reply = { entries: Entry[] } | { fault: string };

interface Port {
  postMessage(message: unknown): void;
}

/** Somewhere that runs can be done, one batch at a time. */
export interface Lane {
  run(numbers: readonly number[]): Promise<Entry[]>;
  /** Asks the run in hand to save itself and stop. */
  interrupt?(): void;
  close?(): void;
}

const inDeno = "Deno" in globalThis;
const threads = inDeno ? undefined : await import("node:worker_threads");

export function startWorker(job: Job): Lane {
  let waiting: { resolve(entries: Entry[]): void; reject(error: Error): void } | undefined;
  const fail = (message: string): void => {
    const [problem, hint = "try again with --jobs 1"] = message.split("\n  hint: ");
    waiting?.reject(new FileError(problem, hint));
  };
  const receive = (reply: Reply): void => "fault" in reply ? fail(reply.fault) : waiting?.resolve(reply.entries);
  const crash = ({ message }: { message: string }): void => fail(`a worker stopped: ${message}`);
  let worker: Port & { terminate(): unknown };
  if (threads) {
    worker = new threads.Worker(new URL(import.meta.url), { workerData: WORKER_NAME }).on("message", receive).on(
      "error",
      crash,
    );
  } else {
    const web = worker = new Worker(import.meta.url, { type: "module", name: WORKER_NAME });
    web.onmessage = ({ data }) => receive(data);
    web.onerror = (event) => (event.preventDefault(), crash(event));
  }
  worker.postMessage(job);
  return {
    run: (numbers) =>
      new Promise((resolve, reject) => {
        waiting = { resolve, reject };
        worker.postMessage(numbers);
      }),
    interrupt: () => worker.postMessage("interrupt"),
    close: () => void worker.terminate(),
  };
}

function serve(port: Port): (message: Job | number[] | "interrupt") => void {
  let members: Members;
  return (message) => {
    if (message === "interrupt") interrupt(1);
    else if (!Array.isArray(message)) members = new Members(message);
    else {
      members.run(message).then((entries) => ({ entries }), (error) => ({ fault: String(error?.message ?? error) }))
        .then((reply: Reply) => port.postMessage(reply));
    }
  };
}

if (threads?.workerData === WORKER_NAME) threads.parentPort!.on("message", serve(threads.parentPort!));
else if (inDeno && Reflect.get(globalThis, "name") === WORKER_NAME) {
  const answer = serve(globalThis as unknown as Port);
  addEventListener("message", (event) => answer((event as MessageEvent).data));
}
