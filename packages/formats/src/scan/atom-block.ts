import type { AtomTable } from '@ball/kernel/columns';
import { type ElementGuesser, setElement } from '../model/elements.js';
import { unpackName } from '../text/names.js';
import * as layout from './layout.js';

const ROWS = layout.BLOCK_ROWS;

/** The atoms that a scan has left in the kernel's memory. They come in runs that name their residue alike. */
export class AtomBlock {
  count = 0;
  /** An address in the kernel, less the offset of the same byte in the scanned text. */
  shift = 0;
  readonly #integers: Int32Array;
  readonly #position: Float64Array;
  readonly #anisotropy: Float32Array;
  readonly #serial: Int32Array;
  readonly #occupancy: Float32Array;
  readonly #temperatureFactor: Float32Array;
  readonly #name: Int32Array;
  readonly #element: Uint8Array;
  readonly #charge: Int8Array;
  readonly #location: Uint8Array;
  readonly #isHetero: Uint8Array;

  constructor(memory: ArrayBuffer) {
    this.#integers = new Int32Array(memory);
    this.#position = new Float64Array(memory, layout.POSITION, 3 * ROWS);
    this.#anisotropy = new Float32Array(memory, layout.ANISOTROPY, 6 * ROWS);
    this.#serial = new Int32Array(memory, layout.SERIAL, ROWS);
    this.#occupancy = new Float32Array(memory, layout.OCCUPANCY, ROWS);
    this.#temperatureFactor = new Float32Array(memory, layout.TEMPERATURE_FACTOR, ROWS);
    this.#name = new Int32Array(memory, layout.NAME, ROWS);
    this.#element = new Uint8Array(memory, layout.ELEMENT, ROWS);
    this.#charge = new Int8Array(memory, layout.CHARGE, ROWS);
    this.#location = new Uint8Array(memory, layout.LOCATION, ROWS);
    this.#isHetero = new Uint8Array(memory, layout.IS_HETERO, ROWS);
  }

  /** The offset of the first byte that was not read. */
  get stop(): number {
    return this.#integers[layout.STOP / 4] - this.shift;
  }

  /** For PDB, the offset of the last atom's line. */
  get lastAtom(): number {
    return this.#integers[layout.LAST_ATOM / 4] - this.shift;
  }

  /** For PDB, the lines that were read. */
  get lineCount(): number {
    return this.#integers[layout.LINE_COUNT / 4];
  }

  get hasIndentedNames(): boolean {
    return this.#has(layout.HAS_INDENTED_NAMES);
  }

  get runCount(): number {
    return this.#integers[layout.RUN_COUNT / 4];
  }

  /** The number of atoms before a run, which may be the one after the last. */
  atomsBefore(run: number): number {
    return run < this.runCount ? this.#integers[layout.RUNS / 4 + 4 * run] : this.count;
  }

  /** The offset of the text of a run's first atom. */
  offsetOf(run: number): number {
    return this.#integers[layout.RUNS / 4 + 4 * run + 1] - this.shift;
  }

  /** For PDB, where that line ends. */
  endOf(run: number): number {
    return this.#integers[layout.RUNS / 4 + 4 * run + 2] - this.shift;
  }

  /** For PDB, the lines of the block before that one. */
  linesBefore(run: number): number {
    return this.#integers[layout.RUNS / 4 + 4 * run + 3];
  }

  /** Writes the atoms into the rows beyond `table.size`, which must be reserved. */
  copyTo(table: AtomTable): void {
    const { count } = this;
    const first = table.size;
    table.position.set(this.#position.subarray(0, 3 * count), 3 * first);
    table.serial.set(this.#serial.subarray(0, count), first);
    table.occupancy.set(this.#occupancy.subarray(0, count), first);
    table.temperatureFactor.set(this.#temperatureFactor.subarray(0, count), first);
    table.element.set(this.#element.subarray(0, count), first);
    table.formalCharge.set(this.#charge.subarray(0, count), first);
    table.alternateLocation.set(this.#location.subarray(0, count), first);
    // `AtomFlag.Hetero` is 1.
    table.flags.set(this.#isHetero.subarray(0, count), first);
    if (this.#has(layout.HAS_ANISOTROPY)) {
      table.numberColumn('anisotropy').set(this.#anisotropy.subarray(0, 6 * count), 6 * first);
    }
    unpackNames(this.#name, count, table.name, first);
  }

  /** Replaces what stands for isotopes and missing elements, once the atoms are the table's last and in residues. */
  settleElements(table: AtomTable, guesser: ElementGuesser): void {
    if (!this.#has(layout.HAS_ODD_ELEMENTS)) return;
    for (let row = table.size - this.count; row < table.size; row++) {
      let element = table.element[row];
      if (element >= layout.UNLISTED) {
        element = guesser.guess(table.name[row], table.parent[row]?.name ?? '', element === layout.UNLISTED_OUTDENTED);
      }
      setElement(table, row, element);
    }
  }

  #has(note: number): boolean {
    return (this.#integers[layout.NOTES / 4] & note) !== 0;
  }
}

function unpackNames(packed: Int32Array, count: number, names: string[], first: number): void {
  for (let i = 0; i < count; i++) names[first + i] = unpackName(packed[i]);
}
