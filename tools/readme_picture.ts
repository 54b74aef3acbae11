/** Draws the README's picture, docs/relapse.svg, from scenarios/relapse.yaml. */
import { plotCounts, plotMuller, plotTissue } from "../library/figures.ts";
import { simulate } from "../library/simulation.ts";

const ROOT = new URL("../", import.meta.url);
const HEIGHT = 300;

const simulation = simulate(await Deno.readTextFile(new URL("scenarios/relapse.yaml", ROOT)));
const figures = [
  await plotTissue(simulation),
  await plotCounts(simulation, { log: true }),
  await plotMuller(simulation),
];

let width = 0;
const panels = figures.map(({ svg }) =>
  svg.replace(/width="(\d+)" height="(\d+)"/, (_, wide, high) => {
    const [left, scaled] = [width, Math.round(HEIGHT * wide / high)];
    width += scaled;
    return `x="${left}" width="${scaled}" height="${HEIGHT}"`;
  })
);
const picture =
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${HEIGHT}" viewBox="0 0 ${width} ${HEIGHT}">
${panels.join("")}</svg>
`;
await Deno.writeTextFile(new URL("docs/relapse.svg", ROOT), picture);
