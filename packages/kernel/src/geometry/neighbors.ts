import { resize } from '../storage/resize.js';

/** What a search of a `NeighborGrid` found. The next search that is given this object overwrites it. */
export class Neighbors {
  count = 0;
  /** The points, in no particular order. Both arrays go on beyond `count`. */
  indices: Int32Array = new Int32Array(16);
  squaredDistances: Float64Array = new Float64Array(16);

  /** @internal Makes room for so many points, and keeps those that are there. */
  $reserve(capacity: number): void {
    this.indices = resize(this.indices, 2 * capacity);
    this.squaredDistances = resize(this.squaredDistances, 2 * capacity);
  }
}
