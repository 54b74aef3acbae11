/** Other programs. Deno's own way needs only --allow-run, where Node's would also read the environment. */
import process from "node:process";
import { fileURLToPath } from "node:url";
import { RunError } from "../schema/problems.ts";

/** The words that start this same clonefield again. */
export function ownCommand(program: string): string[] {
  const script = program.startsWith("file:") ? fileURLToPath(program) : program;
  return "Deno" in globalThis
    ? [Deno.execPath(), "run", "--allow-read", "--allow-write", script]
    : [process.execPath, script];
}

/** No shell reads the arguments. `ifAbsent` is the hint for a program that cannot be started. */
export async function execute(
  program: string,
  args: string[],
  ifAbsent: string,
): Promise<{ ok: boolean; output: string; errors: string }> {
  const text = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).trim();
  try {
    if ("Deno" in globalThis) {
      const { success, stdout, stderr } = await new Deno.Command(program, { args }).output();
      return { ok: success, output: text(stdout), errors: text(stderr) };
    }
    const { error, status, stdout, stderr } = (await import("node:child_process")).spawnSync(program, args);
    if (error) throw error;
    return { ok: status === 0, output: text(stdout), errors: text(stderr) };
  } catch (error) {
    const forbidden = /--allow-/.test(String(error));
    throw new RunError(
      `cannot start ${program}: ${forbidden ? "Deno does not allow it" : "it was not found"}`,
      forbidden ? "add --allow-run after deno run" : ifAbsent,
    );
  }
}
