import type { AtomBlock } from './atom-block.js';
import type { ScanKernel } from './kernel.js';
import * as layout from './layout.js';

const LINE_FEED = 10;
/** The window moves on when less than this is left of it, so that no row is cut in two. */
const MARGIN_BYTES = 1024;
/** A scan costs as much as reading a few atoms one by one. After one that gives fewer, the next few are left out. */
const FEWEST_ATOMS = 4;
const SCANS_TO_SKIP = 16;

/** Runs the kernel on some bytes. A scan gives a block of atoms, which is valid until the next scan of any file. */
export class Scanner {
  #start = 0;
  #end = 0;
  #filling = -1;
  #scansToSkip = 0;

  constructor(
    readonly kernel: ScanKernel,
    readonly bytes: Uint8Array,
  ) {}

  /** @param serial that of the atom before */
  scanPdb(at: number, serial: number, hasIndentedNames: boolean): AtomBlock | undefined {
    if (!this.#reach(at)) return undefined;
    const shift = layout.WINDOW - this.#start;
    const notes = hasIndentedNames ? layout.HAS_INDENTED_NAMES : 0;
    return this.#blockOf(this.kernel.exports.scanPdb(at + shift, this.#end + shift, serial, notes));
  }

  /** @param plan the columns of the loop, as `layout.ts` orders them */
  scanCif(at: number, plan: Int32Array): AtomBlock | undefined {
    if (!this.#reach(at)) return undefined;
    const shift = layout.WINDOW - this.#start;
    this.kernel.integers.set(plan, layout.PLAN / 4);
    return this.#blockOf(this.kernel.exports.scanCif(at + shift, this.#end + shift));
  }

  /** The line feeds between two offsets that the last scan passed. */
  countLines(from: number, to: number): number {
    const shift = layout.WINDOW - this.#start;
    return this.kernel.exports.countLines(from + shift, to + shift);
  }

  /** Makes the window hold whole lines from `at` on, and says whether they are worth a scan. */
  #reach(at: number): boolean {
    const { bytes, kernel } = this;
    if (this.#scansToSkip-- > 0) return false;
    const isNearEnd = at + MARGIN_BYTES > this.#end && this.#start + layout.WINDOW_BYTES < bytes.length;
    if (this.#filling !== kernel.fillings || at < this.#start || isNearEnd) {
      const text = bytes.subarray(at, at + layout.WINDOW_BYTES);
      kernel.fill(text);
      this.#filling = kernel.fillings;
      this.#start = at;
      this.#end = at + text.lastIndexOf(LINE_FEED) + 1;
    }
    this.#scansToSkip = at < this.#end ? 0 : SCANS_TO_SKIP;
    return at < this.#end;
  }

  #blockOf(count: number): AtomBlock | undefined {
    const { block } = this.kernel;
    block.count = count;
    block.shift = layout.WINDOW - this.#start;
    if (count < FEWEST_ATOMS && block.stop + MARGIN_BYTES < this.#end) this.#scansToSkip = SCANS_TO_SKIP;
    return count > 0 ? block : undefined;
  }
}
