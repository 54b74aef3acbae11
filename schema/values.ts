/** The small values that scenarios are made of. The one place that imports zod. */
import * as z from "npm:zod@4.6.7";
import { LIMITS } from "./limits.ts";

export { z };

export const number = z.number();
export const amount = z.number().min(0);
export const positive = z.number().positive();
export const chance = z.number().min(0).max(1);
export const whole = z.int().min(0);
export const count = z.int().min(1);
export const text = z.string().min(1);
export const name = text.max(LIMITS.nameLength).regex(/^\P{Cc}*$/u, "a name cannot hold a line break or a tab");

/** As the key of a mapping: the name of a rate, which unlike a user's own names may be in any letter case. */
export const rateName = z.string();

/** A place where the library takes a function. `type` names its TypeScript type; YAML cannot hold one. */
export function callback(type: string): z.ZodType {
  return z.custom((value) => typeof value === "function").meta({ callback: type });
}

export const position = z.array(number).min(2).max(3).meta({
  id: "Position",
  description: "A position is two numbers, as in [500, 500], or three in a 3D tissue.",
});

export const region = z.array(position).length(2).meta({
  id: "Region",
  description: "A region is two opposite corners, both included, as in [[450, 450], [550, 550]].",
});

export const distribution = z.union([
  number,
  z.array(number).min(1),
  z.strictObject({
    distribution: z.enum(["exponential", "poisson", "gamma", "normal", "lognormal", "uniform"])
      .describe("The name of the distribution, as in distribution: normal."),
    mean: number.optional().describe("The mean, before the offset is added."),
    sd: positive.optional().describe("The standard deviation."),
    min: number.optional().describe("The lower end of a uniform distribution."),
    max: number.optional().describe("The upper end of a uniform distribution."),
    offset: number.default(0).describe("A number added to every draw."),
  }).meta({ id: "NamedDistribution", description: "A distribution, as in { distribution: exponential, mean: 4 }." }),
  callback("Sampler"),
]).meta({
  id: "Distribution",
  description: "Write a number, a list to draw from, or a mapping such as { distribution: exponential, mean: 4 }.",
});

const eventCounts = z.strictObject({
  divisions: whole.optional().describe("Met once there have been at least this many divisions."),
  deaths: whole.optional().describe("Met once there have been at least this many deaths."),
  switches: whole.optional().describe("Met once there have been at least this many switches."),
}).meta({ id: "EventCounts", description: "Numbers of events of one mutant, as in events: { A: { deaths: 300 } }." });

export const moment = z.union([
  amount,
  text,
  z.strictObject({
    time: amount.optional().describe("Met when the clock reaches this time, as in time: 30."),
    size: z.union([whole, z.record(z.string(), whole)]).optional()
      .describe("Met at this many cells or more, as in size: 20000 or size: { A: 2000 }."),
    events: z.record(z.string(), eventCounts).optional()
      .describe("Met after this many events, as in events: { A: { deaths: 300 } }."),
    formula: text.optional().describe("Met when first true, as in formula: cells(B) > cells(A)."),
    after: name.optional().describe("Met once the named mutation, drug or sample has first taken place."),
    delay: amount.optional().describe("How long to wait after the entry that after names, as in delay: 12."),
  }).meta({ id: "MomentEntries", description: "Ways for a moment to be met; the first one met wins." }),
]).meta({
  id: "Moment",
  description: "A moment is a time such as 30, a condition such as cells >= 1000, or a mapping such as { size: 1000 }.",
});
