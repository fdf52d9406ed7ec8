import { InputError } from '@ball/kernel';
import { AtomFlag } from '@ball/kernel/columns';
import type { Taken } from '../io/reader.js';
import { elementOfSymbol, setElement } from '../model/elements.js';
import { blankResidueFields, type StructureBuilder } from '../model/structure-builder.js';
import type { AtomBlock } from '../scan/atom-block.js';
import type { ScanKernel } from '../scan/kernel.js';
import { Scanner } from '../scan/scanner.js';
import { planOf, residueColumnsOf, type SiteColumns, siteColumnsOf } from './site-columns.js';
import type { CifRows } from './table.js';
import { TextRows } from './text-rows.js';

/** Reads `_atom_site` one model at a time. The author's names and numbers are used where there are any. */
export class AtomSite {
  /** Whether the cursor is on a row that has not been read. */
  hasMore = false;
  /** The number of the model being read. */
  model = '';
  #rows: CifRows;
  #scanner: Scanner | undefined;
  /** Whether the cursor cannot compare its row with the one that was read before. */
  #isAdrift = true;
  #hasResidue = false;
  readonly #columns: SiteColumns;
  readonly #residueColumns: Int32Array;
  readonly #plan: Int32Array | undefined;
  readonly #residue = blankResidueFields();
  readonly #position = new Float64Array(3);

  constructor(
    rows: CifRows,
    readonly kernel: ScanKernel | undefined,
  ) {
    this.#rows = rows;
    this.#columns = siteColumnsOf(rows);
    this.#residueColumns = residueColumnsOf(this.#columns);
    this.#plan = rows instanceof TextRows ? planOf(this.#columns, rows.width) : undefined;
  }

  /** Goes on with a cursor over other rows of the same table. */
  continueIn(rows: CifRows): void {
    this.#rows = rows;
    this.#scanner = this.kernel && rows instanceof TextRows ? new Scanner(this.kernel, rows.bytes) : undefined;
    this.#isAdrift = true;
  }

  advance(): void {
    this.hasMore = this.#rows.next();
  }

  /** Makes the current row the first of a model. */
  beginModel(): void {
    this.model = this.#rows.text(this.#columns.model);
    this.#hasResidue = false;
    this.#isAdrift = true;
  }

  readModel(builder: StructureBuilder): void {
    const rows = this.#rows;
    for (; this.hasMore && this.#isSameModel(); this.advance()) {
      this.#enterResidue(builder);
      const block = rows instanceof TextRows ? this.#scan(rows, rows.start) : undefined;
      if (block) this.#readBlock(block, builder, 0);
      else this.#readAtom(builder);
    }
  }

  /** Passes over the rest of a model after an error in it. */
  skipModel(): void {
    do this.advance();
    while (this.hasMore && this.#isSameModel());
  }

  /** Reads rows of the first model for as long as the kernel can. What follows them may be anything. */
  readAhead(rows: TextRows, builder: StructureBuilder, following: number): Taken {
    this.continueIn(rows);
    let length = 0;
    let lineCount = 0;
    try {
      for (let block = this.#scan(rows, 0); block; block = this.#scan(rows, length)) {
        rows.readAt(length);
        if (builder.table.size === 0) this.beginModel();
        if (!this.#isSameModel()) break;
        this.#enterResidue(builder);
        this.#readBlock(block, builder, following);
        lineCount += this.#scanner?.countLines(length, block.stop) ?? 0;
        length = block.stop;
      }
    } catch (error) {
      // `readModel` meets it again, where its line is known.
      if (!(error instanceof InputError)) throw error;
    }
    return { length, lineCount };
  }

  #scan(rows: TextRows, at: number): AtomBlock | undefined {
    return this.#plan && rows.category.isLoop ? this.#scanner?.scanCif(at, this.#plan) : undefined;
  }

  /** Reads a block that begins with the current row, and leaves the cursor at its end. */
  #readBlock(block: AtomBlock, builder: StructureBuilder, following: number): void {
    const rows = this.#rows as TextRows;
    const { count, stop, runCount } = block;
    builder.makeRoom(count, ((rows.category.end - stop + following) * count) / (stop - rows.start));
    block.copyTo(builder.table);
    for (let run = 0; run < runCount; run++) {
      if (run > 0) {
        rows.readAt(block.offsetOf(run));
        this.#readResidue(builder);
      }
      builder.addWrittenAtoms(block.atomsBefore(run + 1) - block.atomsBefore(run));
    }
    block.settleElements(builder.table, builder.guesser);
    rows.skipTo(stop);
  }

  #isSameModel(): boolean {
    const { model } = this.#columns;
    return (!this.#isAdrift && this.#rows.isRepeat(model)) || this.#rows.text(model) === this.model;
  }

  #enterResidue(builder: StructureBuilder): void {
    const columns = this.#residueColumns;
    let isSame = !this.#isAdrift;
    for (let i = 0; isSame && i < columns.length; i++) isSame = this.#rows.isRepeat(columns[i]);
    this.#isAdrift = false;
    if (!isSame) this.#readResidue(builder);
  }

  #readResidue(builder: StructureBuilder): void {
    const rows = this.#rows;
    const c = this.#columns;
    const labelName = rows.text(c.labelResidueName);
    const labelNumber = this.#integer(c.labelNumber);
    const labelChain = rows.has(c.labelChain) ? rows.text(c.labelChain) : undefined;
    const name = rows.text(c.residueName) || labelName;
    const otherName = labelName && labelName !== name ? labelName : undefined;
    const chainId = rows.has(c.chain) ? rows.text(c.chain) : (labelChain ?? '');
    const number = this.#integer(c.number) ?? labelNumber ?? 0;
    const insertionCode = rows.text(c.insertionCode);

    const residue = this.#residue;
    const { label } = residue;
    if (
      this.#hasResidue &&
      number === residue.number &&
      name === residue.name &&
      chainId === residue.chainId &&
      insertionCode === residue.insertionCode &&
      labelChain === label?.chainId &&
      (!label || (labelNumber === label.number && otherName === label.name))
    )
      return;

    const entityId = rows.text(c.entity) || undefined;
    residue.name = name;
    residue.chainId = chainId;
    residue.number = number;
    residue.insertionCode = insertionCode;
    residue.entityId = entityId;
    residue.label =
      labelChain === undefined ? undefined : { chainId: labelChain, entityId, number: labelNumber, name: otherName };
    this.#hasResidue = true;
    builder.setResidue(residue);
  }

  #integer(column: number): number | undefined {
    const value = this.#rows.number(column);
    if (Number.isNaN(value)) return undefined;
    if ((value | 0) !== value) throw this.#rows.error(`${value} stands where _atom_site needs a whole number.`);
    return value | 0;
  }

  #readAtom(builder: StructureBuilder): void {
    const rows = this.#rows;
    const { table } = builder;
    const c = this.#columns;
    const position = this.#position;
    position[0] = rows.number(c.x);
    position[1] = rows.number(c.y);
    position[2] = rows.number(c.z);
    if (!Number.isFinite(position[0] + position[1] + position[2]))
      throw rows.error('an atom has no Cartesian coordinates.');

    if (table.size === table.capacity) builder.makeRoom(1, rows.estimateRowsLeft());
    const labelName = rows.text(c.labelName);
    const name = rows.text(c.name) || labelName;
    const row = builder.addAtom(name, rows.has(c.location) ? this.#location(builder) : 0, position);
    if (labelName !== name && labelName !== '') table.textColumn('labelName')[row] = labelName;
    const element = elementOfSymbol(rows.text(c.symbol));
    setElement(table, row, element >= 0 ? element : builder.guesser.guess(name, this.#residue.name));
    if (rows.text(c.group).charCodeAt(0) === 72) table.flags[row] = AtomFlag.Hetero;
    table.serial[row] = rows.integerOr(c.id, row + 1);
    if (rows.has(c.occupancy)) table.occupancy[row] = rows.number(c.occupancy);
    if (rows.has(c.temperatureFactor)) table.temperatureFactor[row] = rows.number(c.temperatureFactor);
    if (rows.has(c.charge)) table.formalCharge[row] = this.#integer(c.charge) ?? 0;
  }

  #location({ context }: StructureBuilder): number {
    const text = this.#rows.text(this.#columns.location);
    if (text.length > 1) {
      context.warn({ code: 'not-read', message: `Only the first letter of the alternate location ${text} is kept.` });
    }
    const code = text.charCodeAt(0);
    return code > 32 && code < 127 ? code : 0;
  }
}
