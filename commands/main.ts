/** Picks a command, and turns its errors into messages. Each command is loaded only when it is called. */
import { VERSION } from "../output/version.ts";
import { own } from "../schema/data.ts";
import { quote, refuse, RunError, ScenarioError } from "../schema/problems.ts";
import { spellingHint } from "../schema/spelling.ts";
import { columns, type Command, invoke } from "./command.ts";
import { print, tell } from "./terminal.ts";

const COMMANDS: Record<string, [summary: string, load: () => Promise<{ command: Command }>]> = {
  init: ["Print a commented scenario to start from", () => import("./init.ts")],
  validate: ["Report every mistake in scenarios", () => import("./validate.ts")],
  run: ["Run a scenario, and write its result folder", () => import("./run.ts")],
  resume: ["Finish an interrupted run, or branch from a stored one", () => import("./resume.ts")],
  report: ["Draw a result folder's report and figures again", () => import("./report.ts")],
  test: ["Check the expectations and digests of a suite of scenarios", () => import("./test.ts")],
  merge: ["Join the shards of an ensemble", () => import("./merge.ts")],
  import: ["Print the scenario for a CancerSim params.py", () => import("./import.ts")],
  cancersim: ["Stand in for CancerSim's own command", () => import("./cancersim.ts")],
  schema: ["Print the JSON Schema of scenarios, for editors", () => import("./schema.ts")],
};

const HELP = `clonefield simulates tumours from scenarios written in YAML.

Usage: clonefield COMMAND ...

${columns(Object.entries(COMMANDS).map(([name, [summary]]) => [name, summary]))}
To begin:
  clonefield init > first.yaml
  clonefield run first.yaml

clonefield COMMAND --help explains a command, and clonefield --version prints the version.
`;

async function dispatch([name, ...args]: string[], program: string): Promise<number> {
  if (name === undefined) return tell(HELP), 2;
  if (name === "help" && args.length) return dispatch([args[0], "--help"], program);
  if (["help", "--help", "-h"].includes(name)) return print(HELP), 0;
  if (["--version", "-V"].includes(name)) return print(`clonefield ${VERSION}\n`), 0;
  const [, load] = own(COMMANDS, name) ?? refuse(
    `there is no command ${quote(name)}`,
    /\.(ya?ml|json)$/i.test(name) ? `write clonefield run ${name}` : spellingHint(name, Object.keys(COMMANDS)),
  );
  return await invoke(name, (await load()).command, args, program);
}

/** Returns the exit status. `program` is the URL of the script that was started. */
export async function main(args: string[], program: string): Promise<number> {
  try {
    return await dispatch(args, program);
  } catch (error) {
    if (error instanceof ScenarioError || error instanceof RunError) tell(error.message);
    else {
      tell(`clonefield ${VERSION} met a fault of its own\n  hint: report it, with the scenario and these lines`);
      tell(error instanceof Error ? error.stack ?? error.message : String(error));
    }
    return error instanceof ScenarioError ? 2 : 1;
  }
}
