/// <reference lib="dom" />
/** The tissue viewer's controls. tools/page_script.ts bundles this file into ../script_bundle.ts. */
import { numberText, percentText } from "../../figures/labels.ts";
import { AXES, coarseness, type Picture } from "../../figures/picture.ts";
import type { Film, FilmFrame } from "../film.ts";
import { paint } from "./paint.ts";

const FRAME_MILLISECONDS = 150;

function element<T extends HTMLElement>(id: string): T | null {
  return document.querySelector<T>(`#${id}`);
}

const film: Film = JSON.parse(element("film")!.textContent);
const canvas = element<HTMLCanvasElement>("tissue")!;
const slider = element<HTMLInputElement>("frame")!;
const jump = element<HTMLInputElement>("jump")!;
const button = element("play")!;
const colouring = element<HTMLSelectElement>("colouring");
const cut = element<HTMLSelectElement>("cut");
const depth = element<HTMLInputElement>("slice");
const last = film.frames.length - 1;
let timer: ReturnType<typeof setInterval> | undefined;
let requests = 0;

async function unpacked({ blocks, data }: FilmFrame): Promise<Picture> {
  const bytes = Uint8Array.from(atob(data), (sign) => sign.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const buffer = await new Response(stream).arrayBuffer();
  return blocks ? { ...blocks, kinds: new Uint16Array(buffer) } : { discs: new Float32Array(buffer) };
}

function showCounts({ cells }: FilmFrame): void {
  const total = cells.reduce((a, b) => a + b, 0);
  const { rows } = element<HTMLTableElement>("cells")!;
  [...cells, total].forEach((count, i) => {
    rows[i + 1].cells[1].textContent = numberText(count);
    rows[i + 1].cells[2].textContent = total ? percentText(count / total) : "";
  });
}

/** Draws what the controls ask for. The picture and the numbers change together. */
async function show(): Promise<void> {
  const request = ++requests;
  const frame = film.frames[slider.valueAsNumber];
  canvas.ariaBusy = "true";
  const picture = await unpacked(frame);
  if (request !== requests) return;
  const slice = { axis: Number(cut?.value ?? 2), at: depth?.valueAsNumber ?? 0 };
  paint(canvas, film, { picture, time: frame.time, slice, colours: film.colours[colouring?.value ?? "species"] });
  showCounts(frame);
  element("time")!.textContent = slider.ariaValueText = numberText(frame.time, 6);
  element("coarseness")!.textContent = coarseness(picture);
  if (colouring) element("phases")!.hidden = colouring.value !== "phase";
  if (depth) element("slice-at")!.textContent = `${AXES[slice.axis]} = ${slice.at}`;
  document.querySelectorAll<HTMLElement>("[data-cut]").forEach((axes) =>
    axes.hidden = +axes.dataset.cut! !== slice.axis
  );
  canvas.ariaBusy = "false";
}

function pause(): void {
  clearInterval(timer);
  timer = undefined;
  button.textContent = "Play";
}

/** The slider keeps the number within its range. */
function goTo(frame: number): void {
  slider.valueAsNumber = frame;
  show();
}

function playOrPause(): void {
  if (timer !== undefined) return pause();
  button.textContent = "Pause";
  if (slider.valueAsNumber === last) goTo(0);
  timer = setInterval(() => {
    goTo(slider.valueAsNumber + 1);
    if (slider.valueAsNumber === last) pause();
  }, FRAME_MILLISECONDS);
}

function stopAt(frame: number): void {
  pause();
  goTo(frame);
}

function goToTime(time: number): void {
  const gaps = film.frames.map((frame) => Math.abs(frame.time - time));
  if (!Number.isNaN(time)) stopAt(gaps.indexOf(Math.min(...gaps)));
}

function centreSlice(axis: HTMLSelectElement, position: HTMLInputElement): void {
  const { low: { [+axis.value]: low }, side } = film.view;
  position.min = String(Math.ceil(low));
  position.max = String(Math.floor(low + side));
  position.valueAsNumber = Math.round(low + side / 2);
  show();
}

function moveSlice(by: number): void {
  depth!.valueAsNumber += by;
  show();
}

const PAGE_KEYS: Record<string, () => void> = {
  ArrowLeft: () => stopAt(slider.valueAsNumber - 1),
  ArrowRight: () => stopAt(slider.valueAsNumber + 1),
};
/** Elsewhere these scroll the page. */
const PICTURE_KEYS: Record<string, () => void> = {
  ...PAGE_KEYS,
  ...depth && { ArrowUp: () => moveSlice(1), ArrowDown: () => moveSlice(-1) },
  Home: () => stopAt(0),
  End: () => stopAt(last),
  " ": playOrPause,
};

document.addEventListener("keydown", (event) => {
  const { target, key, altKey, ctrlKey, metaKey } = event;
  if (altKey || ctrlKey || metaKey || (target instanceof Element && target.matches("input, select, .scroll"))) return;
  const act = (target === canvas ? PICTURE_KEYS : PAGE_KEYS)[key];
  if (!act) return;
  event.preventDefault();
  act();
});
button.addEventListener("click", playOrPause);
slider.addEventListener("input", () => stopAt(slider.valueAsNumber));
jump.addEventListener("input", () => goToTime(jump.valueAsNumber));
jump.addEventListener("keydown", ({ key }) => key === "Enter" && goToTime(jump.valueAsNumber));
colouring?.addEventListener("change", show);
if (cut && depth) {
  cut.addEventListener("change", () => centreSlice(cut, depth));
  depth.addEventListener("input", show);
  centreSlice(cut, depth);
}
// This also draws the first picture.
new ResizeObserver(show).observe(element("stage")!);
