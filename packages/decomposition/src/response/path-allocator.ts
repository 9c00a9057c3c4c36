/** How many paths share one allocation. */
const PATHS_PER_SLAB = 128;

/** Room for paths, used again and again. A typed array of its own for each would cost more than finding it. */
export class PathAllocator {
  private readonly free: Float64Array[] = [];

  copy(quantities: Float64Array): Float64Array {
    const room = this.free.pop() ?? this.grow(quantities.length);
    room.set(quantities);
    return room;
  }

  release(quantities: Float64Array): void {
    this.free.push(quantities);
  }

  private grow(length: number): Float64Array {
    const slab = new Float64Array(PATHS_PER_SLAB * length);
    for (let from = length; from < slab.length; from += length)
      this.free.push(slab.subarray(from, from + length));
    return slab.subarray(0, length);
  }
}
