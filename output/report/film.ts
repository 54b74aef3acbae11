/** What the page's script is given: the frames of the tissue, and how to draw them. */
import type { Blocks, Outline } from "../figures/picture.ts";

export interface FilmFrame {
  time: number;
  /** For each row of the table of counts. */
  cells: number[];
  /** Absent where the frame holds discs. */
  blocks?: Omit<Blocks, "kinds">;
  /** The kinds or the discs, deflated and then in base 64. */
  data: string;
}

export interface Film {
  frames: FilmFrame[];
  view: { low: number[]; side: number };
  /** For each way of colouring, the colour of each kind from 1. */
  colours: Record<string, string[]>;
  outlines: Outline[];
  wall?: number;
}
