/** The functions of `assembly/index.ts`. */
export interface Matrices {
  readonly memory: WebAssembly.Memory;
  dense(
    out: number,
    input: number,
    weights: number,
    rows: number,
    inWidth: number,
    outWidth: number,
    keep: number,
    floor: number,
    list: number,
  ): void;
  addRows(
    out: number,
    to: number,
    input: number,
    from: number,
    count: number,
    width: number,
    factor: number,
    floor: number,
  ): void;
}

const PAGE_BYTES = 65_536;

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** WebAssembly memory, handed out like a stack. The views are replaced when it grows. */
export class Arena {
  /** The first free address. Setting it back frees what was taken since. */
  top = 0;
  floats: Float32Array;
  integers: Int32Array;

  constructor(readonly matrices: Matrices) {
    this.floats = new Float32Array(matrices.memory.buffer);
    this.integers = new Int32Array(matrices.memory.buffer);
  }

  /** The address of room for `count` numbers, which holds whatever it held before. */
  take(count: number): number {
    const address = this.top;
    this.top += 16 * Math.ceil(count / 4);
    if (this.top > this.floats.byteLength) {
      const { memory } = this.matrices;
      memory.grow(Math.ceil((this.top - this.floats.byteLength) / PAGE_BYTES) + 8);
      this.floats = new Float32Array(memory.buffer);
      this.integers = new Int32Array(memory.buffer);
    }
    return address;
  }

  clear(address: number, count: number): void {
    this.floats.fill(0, address / 4, address / 4 + count);
  }
}
