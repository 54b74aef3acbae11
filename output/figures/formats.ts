/** A drawing as PNG or PDF. The converters load on first use, and read a font and WebAssembly from their packages. */
import { refuse } from "../../schema/problems.ts";
import { type Drawing, WIDTH } from "./chart.ts";

export type Format = "svg" | "png" | "pdf";

/** 1,920 pixels across, which is 300 dpi at 16 cm. */
const PNG_ZOOM = 4;
const POINTS_PER_PIXEL = 0.75;

/** A file of a dependency. An installed package knows it by its plain name, and source that Deno fetched by `npm:`. */
function packageFile(name: string, version: string, path: string): Uint8Array {
  // A plain import of `node:fs` would keep the whole library out of browsers.
  const files = globalThis.process?.getBuiltinModule?.("node:fs") ??
    refuse("PNG and PDF need Deno, or Node 20.16 or later", "in a browser, use the figure's svg");
  let url: string;
  try {
    url = import.meta.resolve(`${name}/${path}`);
  } catch {
    url = import.meta.resolve(`npm:${name}@${version}/${path}`);
  }
  return files.readFileSync(new URL(url));
}

function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: Promise<T> | undefined;
  return () => loaded ??= load();
}

/** Arimo has the widths of Arial, and covers Latin, Greek, Cyrillic and Hebrew. */
const font = once(async () => {
  // This import is also what makes the font's package a dependency.
  const about = await import("npm:@expo-google-fonts/arimo@0.4.3/metadata.json", { with: { type: "json" } });
  const bytes = packageFile("@expo-google-fonts/arimo", "0.4.3", "400Regular/Arimo_400Regular.ttf");
  return { family: about.default.family, bytes };
});

const rasteriser = once(async () => {
  const { initWasm, Resvg } = await import("npm:@resvg/resvg-wasm@2.6.2");
  await initWasm(packageFile("@resvg/resvg-wasm", "2.6.2", "index_bg.wasm"));
  return Resvg;
});

export async function toPng({ svg }: Drawing): Promise<Uint8Array> {
  const [Resvg, { family, bytes }] = await Promise.all([rasteriser(), font()]);
  const scene = new Resvg(svg, {
    fitTo: { mode: "zoom", value: PNG_ZOOM },
    font: { fontBuffers: [bytes], defaultFontFamily: family },
  });
  const image = scene.render();
  const png = image.asPng();
  image.free();
  scene.free();
  return png;
}

/** One page of the figure's size. Lines stay lines and text stays text. */
export async function toPdf({ svg, title, height }: Drawing): Promise<Uint8Array> {
  const [{ default: Pdf }, { default: addSvg }, { family, bytes }] = await Promise.all([
    import("npm:pdfkit@0.21.0"),
    import("npm:svg-to-pdfkit@0.1.8"),
    font(),
  ]);
  // A fixed date makes the same figure the same file. Without a first font, none is read from disk.
  const info = { Title: title, Creator: "clonefield", CreationDate: new Date(0) };
  const pdf = new Pdf({ size: [WIDTH * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL], margin: 0, font: null, info });
  pdf.registerFont(family, bytes);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  pdf.on("data", (chunk: Uint8Array<ArrayBuffer>) => chunks.push(chunk));
  const ended = new Promise((resolve, reject) => pdf.on("end", resolve).on("error", reject));
  addSvg(pdf, svg, 0, 0, { fontCallback: () => family });
  pdf.end();
  await ended;
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export function converted(drawing: Drawing, format: Format): Promise<string | Uint8Array> {
  return format === "svg" ? Promise.resolve(drawing.svg) : format === "png" ? toPng(drawing) : toPdf(drawing);
}
