/** A matrix as it is shipped: row by row, as signed bytes in base 64 with one scale for each row. */
export interface PackedMatrix {
  readonly columns: number;
  readonly bytes: string;
  readonly scales: readonly number[];
}

export interface PackedLayer extends PackedMatrix {
  readonly bias: readonly number[];
}

/** A linear layer in the engine's memory. */
export interface Layer {
  readonly inputs: number;
  readonly outputs: number;
  readonly weights: number;
  /** A scale for each output, and then a bias for each. */
  readonly factors: number;
}

/** The functions of `assembly/index.ts`, which take addresses in bytes. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  packWeights(from: number, to: number, inputs: number, outputs: number): void;
  dense(
    x: number,
    weights: number,
    factors: number,
    y: number,
    rows: number,
    inputs: number,
    outputs: number,
    isActivated: boolean,
    scratch: number,
  ): void;
  add(to: number, from: number, count: number): void;
  modulate(row: number, gain: number, view: number, width: number): void;
  dot(row: number, weights: number, width: number): number;
}

const PAGE = 65536;
const MOST_INPUTS = 512;

function fromBase64(base64: string): Int8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Int8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/**
 * Matrix products in WebAssembly, whose SIMD instructions are several times quicker than JavaScript.
 * Places are indices into `floats`; they are handed out once and never freed.
 */
export class Engine {
  floats: Float32Array;
  #used = 0;
  readonly #scratch: number;

  private constructor(private readonly kernel: Kernel) {
    this.floats = new Float32Array(kernel.memory.buffer);
    this.#scratch = this.allocate(2 * MOST_INPUTS);
  }

  /** @param code the compiled `assembly/index.ts`, in base 64 */
  static async create(code: string): Promise<Engine> {
    const { instance } = await WebAssembly.instantiate(fromBase64(code));
    return new Engine(instance.exports as unknown as Kernel);
  }

  /** Room for `count` numbers. This may replace `floats`. */
  allocate(count: number): number {
    const start = this.#used;
    this.#used += 4 * Math.ceil(count / 4);
    this.#reach(this.#used);
    return start;
  }

  /** The matrix has one row for each output. Outputs come in eights, and up to 512 inputs in fours. */
  addLayer({ columns: inputs, bytes, scales, bias }: PackedLayer): Layer {
    const outputs = bias.length;
    const weights = this.allocate((inputs * outputs) / 2);
    const factors = this.allocate(2 * outputs);
    this.kernel.packWeights(this.#stage(fromBase64(bytes)), 4 * weights, inputs, outputs);
    this.floats.set(scales, factors);
    this.floats.set(bias, factors + outputs);
    return { inputs, outputs, weights, factors };
  }

  /** Returns the place of the matrix, in single precision. */
  addMatrix({ columns, bytes, scales }: PackedMatrix): number {
    const place = this.allocate(columns * scales.length);
    const values = fromBase64(bytes);
    const { floats } = this;
    for (let row = 0, i = 0; row < scales.length; row++) {
      for (const end = i + columns; i < end; i++) floats[place + i] = scales[row] * values[i];
    }
    return place;
  }

  /** Both places need room for `rows` rounded up to a multiple of four. The activation is the hard swish. */
  apply(
    { inputs, outputs, weights, factors }: Layer,
    from: number,
    to: number,
    rows: number,
    isActivated = false,
  ): void {
    this.kernel.dense(
      4 * from,
      4 * weights,
      4 * factors,
      4 * to,
      rows,
      inputs,
      outputs,
      isActivated,
      4 * this.#scratch,
    );
  }

  add(to: number, from: number, count: number): void {
    this.kernel.add(4 * to, 4 * from, count);
  }

  /** Scales a row by 1 + `gain`, adds `view` and the bias that follows `gain`, and activates it. */
  modulate(row: number, gain: number, view: number, width: number): void {
    this.kernel.modulate(4 * row, 4 * gain, 4 * view, width);
  }

  dot(first: number, second: number, width: number): number {
    return this.kernel.dot(4 * first, 4 * second, width);
  }

  /** Puts bytes into the memory beyond what is allocated, and returns their address. */
  #stage(bytes: Int8Array): number {
    this.#reach(this.#used + bytes.length / 4);
    new Int8Array(this.floats.buffer).set(bytes, 4 * this.#used);
    return 4 * this.#used;
  }

  #reach(place: number): void {
    const { memory } = this.kernel;
    const lacking = 4 * place - memory.buffer.byteLength;
    if (lacking <= 0) return;
    // Growing is slow, so it is done in large steps.
    memory.grow(Math.ceil(lacking / PAGE) + 128);
    this.floats = new Float32Array(memory.buffer);
  }
}
