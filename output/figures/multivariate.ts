/** Clustering and principal components of an expression matrix. */
import { agnes, type Cluster } from "npm:ml-hclust@4.0.0";
import { EigenvalueDecomposition } from "npm:ml-matrix@6.15.1";
import { highest, indices, sum } from "./numbers.ts";

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** A row less its mean. The first value is taken off first, so that a constant row gives exact zeros. */
export function centred(row: Float64Array): Float64Array {
  const shifted = row.map((value) => value - row[0]);
  const mean = sum(shifted) / row.length;
  return shifted.map((value) => value - mean);
}

/** A centred row in units of its sample standard deviation. A constant row stays 0. */
export function standardised(row: Float64Array): Float64Array {
  const deviation = Math.sqrt(dot(row, row) / (row.length - 1)) || 1;
  return row.map((value) => value / deviation);
}

/** The numbers of the `most` rows that vary most. `rowAt` gives a centred row. */
export function mostVariable(count: number, rowAt: (i: number) => Float64Array, most: number): number[] {
  return highest(indices(count).map(rowAt).map((row) => dot(row, row)), most);
}

export interface Dendrogram {
  /** The rows, so ordered that each cluster is in one piece. */
  order: number[];
  /** Each join's distance, and its two branches as a place in the order and the distance at which they formed. */
  joins: { distance: number; branches: { place: number; distance: number }[] }[];
}

/** Average linkage on Euclidean distances. */
export function clustered(rows: readonly Float64Array[]): Dendrogram {
  const squares = rows.map((row) => dot(row, row));
  const distances = rows.map((a, i) =>
    rows.map((b, j) => Math.sqrt(Math.max(0, squares[i] + squares[j] - 2 * dot(a, b))))
  );
  const dendrogram: Dendrogram = { order: [], joins: [] };
  const visit = ({ isLeaf, index, children, height: distance }: Cluster): { place: number; distance: number } => {
    if (isLeaf) return { place: dendrogram.order.push(index) - 1, distance: 0 };
    const branches = children.map(visit);
    dendrogram.joins.push({ distance, branches });
    return { place: (branches[0].place + branches.at(-1)!.place) / 2, distance };
  };
  visit(agnes(distances, { method: "average", isDistanceMatrix: true }));
  return dendrogram;
}

export interface Component {
  /** One for each column. */
  scores: Float64Array;
  /** Its share of the variance. */
  share: number;
}

/** The first two components of centred rows, each row a variable. Where there is no second, it is all zeros. */
export function principalComponents(rows: readonly Float64Array[]): Component[] {
  const products = rows.map(() => rows.map(() => 0));
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j <= i; j++) products[i][j] = products[j][i] = dot(rows[i], rows[j]);
  }
  const total = sum(products.map((row, i) => row[i]));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(products, { assumeSymmetric: true });
  const ranked = indices(rows.length).sort((a, b) => realEigenvalues[b] - realEigenvalues[a]);
  return [ranked[0], ranked[1]].map((which) => {
    const scores = new Float64Array(rows[0].length);
    if (!(realEigenvalues[which] > 1e-12 * total)) return { scores, share: 0 };
    const loadings = eigenvectorMatrix.getColumn(which);
    // The sign is arbitrary, so the heaviest loading is made positive.
    const sign = Math.sign(loadings[highest(loadings.map(Math.abs), 1)[0]]);
    rows.forEach((row, i) => row.forEach((value, column) => scores[column] += sign * loadings[i] * value));
    return { scores, share: realEigenvalues[which] / total };
  });
}
