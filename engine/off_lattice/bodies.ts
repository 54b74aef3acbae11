import { grown } from "../arrays.ts";
import { TOUCH } from "./geometry.ts";

/**
 * The numbers of a body in `Bodies.numbers`, which together fill one line of the cache. A lobe centre is the centre
 * plus or minus the lobe vector. Each file takes its own copies, as V8 reads a shared constant again at every use.
 */
export const LAYOUT = { X: 0, Y: 1, RADIUS: 2, LOBE_X: 3, LOBE_Y: 4, ANCHOR_X: 5, ANCHOR_Y: 6, REACH: 7, STRIDE: 8 };
const { X, Y, ANCHOR_X, ANCHOR_Y, REACH, STRIDE } = LAYOUT;

/** How far a cell may stray before its list is made again. More means longer lists; less, more rebuilding. */
const SKIN = 0.35;

/**
 * Where cells are, and which are near which. Each body stays inside a disc about its anchor, and its list holds
 * every cell whose disc comes within the range of adhesion of its own. So a trial reads a few cells, however many
 * there are. No result depends on the order of a list.
 */
export class Bodies {
  count = 0;
  numbers: Float64Array = new Float64Array(16 * STRIDE);
  /** For each cell `width` entries: the length of its list, then the list. */
  lists: Int32Array = new Int32Array(16 * 8);
  width = 8;
  /** Anchors by square, as linked lists. The squares wrap round, so the plane needs no bounds. */
  #heads: Int32Array = new Int32Array(16).fill(-1);
  #next: Int32Array = new Int32Array(16);
  #squaresAcross = 4;
  #squareSide = 1;

  /** `delta` is the range of adhesion. */
  constructor(readonly delta: number) {}

  /** Adds a body, which must then be given its numbers and anchored. */
  add(): number {
    if (this.count === this.#next.length) {
      this.numbers = grown(this.numbers, 2 * this.numbers.length);
      this.lists = grown(this.lists, 2 * this.lists.length);
      this.#next = grown(this.#next, 2 * this.count);
    }
    if (this.count > this.#heads.length) this.#resquare(2 * this.#squaresAcross, this.#squareSide);
    this.numbers.fill(0, this.count * STRIDE, (this.count + 1) * STRIDE);
    this.lists[this.count * this.width] = 0;
    return this.count++;
  }

  /** Removes a body. The last one takes its number. */
  delete(cell: number): void {
    const last = this.count - 1;
    const reach = this.numbers[last * STRIDE + REACH];
    this.#unlink(cell);
    this.#unlink(last);
    this.count--;
    if (cell === last) return;
    this.numbers.copyWithin(cell * STRIDE, last * STRIDE, (last + 1) * STRIDE);
    this.#link(cell, reach);
  }

  /** Makes a cell's list right for the body as it is, `half` long from its centre, and with some to spare. */
  anchor(cell: number, half: number): void {
    const { numbers } = this;
    this.#unlink(cell);
    numbers[cell * STRIDE + ANCHOR_X] = numbers[cell * STRIDE + X];
    numbers[cell * STRIDE + ANCHOR_Y] = numbers[cell * STRIDE + Y];
    this.#link(cell, half + this.delta / 2 + SKIN);
  }

  /** Makes a cell's list hold for a proposed centre and half length too. */
  cover(cell: number, x: number, y: number, half: number): void {
    const { numbers } = this;
    const at = cell * STRIDE;
    const dx = x - numbers[at + ANCHOR_X], dy = y - numbers[at + ANCHOR_Y], slack = numbers[at + REACH] - half;
    if (dx * dx + dy * dy > slack * slack || slack < 0) this.anchor(cell, half);
  }

  #square(cell: number, across: number, down: number): number {
    const mask = this.#squaresAcross - 1;
    const i = Math.floor(this.numbers[cell * STRIDE + ANCHOR_X] / this.#squareSide) + across & mask;
    const j = Math.floor(this.numbers[cell * STRIDE + ANCHOR_Y] / this.#squareSide) + down & mask;
    return i * this.#squaresAcross + j;
  }

  #resquare(across: number, side: number): void {
    this.#squaresAcross = across;
    this.#squareSide = side;
    this.#heads = new Int32Array(across * across).fill(-1);
    for (let cell = 0; cell < this.count; cell++) if (this.numbers[cell * STRIDE + REACH] > 0) this.#enter(cell);
  }

  #enter(cell: number): void {
    const square = this.#square(cell, 0, 0);
    this.#next[cell] = this.#heads[square];
    this.#heads[square] = cell;
  }

  #link(cell: number, reach: number): void {
    const { numbers, delta } = this;
    const next = this.#next;
    if (2 * reach + delta > this.#squareSide) this.#resquare(this.#squaresAcross, 2.1 * reach + delta);
    const x = numbers[cell * STRIDE + ANCHOR_X], y = numbers[cell * STRIDE + ANCHOR_Y];
    for (let across = -1; across <= 1; across++) {
      for (let down = -1; down <= 1; down++) {
        for (let other = this.#heads[this.#square(cell, across, down)]; other >= 0; other = next[other]) {
          const dx = numbers[other * STRIDE + ANCHOR_X] - x, dy = numbers[other * STRIDE + ANCHOR_Y] - y;
          const range = reach + numbers[other * STRIDE + REACH] + delta + TOUCH;
          if (dx * dx + dy * dy > range * range) continue;
          this.#append(cell, other);
          this.#append(other, cell);
        }
      }
    }
    numbers[cell * STRIDE + REACH] = reach;
    this.#enter(cell);
  }

  #append(cell: number, other: number): void {
    if (this.lists[cell * this.width] === this.width - 1) {
      const [old, width] = [this.lists, this.width];
      this.width += 4;
      this.lists = new Int32Array(old.length / width * this.width);
      for (let i = 0; i < this.count; i++) this.lists.set(old.subarray(i * width, (i + 1) * width), i * this.width);
    }
    const start = cell * this.width;
    this.lists[start + ++this.lists[start]] = other;
  }

  /** A reach of 0 marks a body that is in no list. */
  #unlink(cell: number): void {
    if (this.numbers[cell * STRIDE + REACH] === 0) return;
    const lists = this.lists, width = this.width, next = this.#next;
    for (let i = lists[cell * width]; i > 0; i--) {
      const start = lists[cell * width + i] * width;
      let at = start + 1;
      while (lists[at] !== cell) at++;
      lists[at] = lists[start + lists[start]--];
    }
    lists[cell * width] = 0;
    const square = this.#square(cell, 0, 0);
    let before = this.#heads[square];
    if (before === cell) this.#heads[square] = next[cell];
    else {
      while (next[before] !== cell) before = next[before];
      next[before] = next[cell];
    }
    this.numbers[cell * STRIDE + REACH] = 0;
  }
}
