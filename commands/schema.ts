import { jsonSchemaText } from "../schema/json_schema.ts";
import type { Command } from "./command.ts";
import { print } from "./terminal.ts";

export const command: Command = {
  operands: "",
  about: "Prints the JSON Schema of scenarios, with which an editor completes and checks keys as you type.",
  flags: {},
  run: () => (print(jsonSchemaText()), 0),
};
