/**
 * The command line. Start it with `deno run --allow-read --allow-write cli.ts --help`.
 *
 * @module
 */
import process from "node:process";
import { main } from "./commands/main.ts";

process.exit(await main(process.argv.slice(2), import.meta.url));
