import type { ReadContext } from '@ball/kernel';
import type { AtomTable } from '@ball/kernel/columns';
import { type CifBlock, tolerantly } from './table.js';

export const ANISOTROPY_ITEMS = ['[1][1]', '[2][2]', '[3][3]', '[1][2]', '[1][3]', '[2][3]'];

/** `_atom_site_anisotrop`, read once for all models. */
export class Anisotropy {
  readonly #places = new Map<number, number>();
  readonly #values: number[] = [];

  constructor(block: CifBlock, context: ReadContext) {
    tolerantly('atom_site_anisotrop', context, () => {
      const rows = block.rows('atom_site_anisotrop');
      if (!rows) return;
      const [letter, scale] = rows.column('u[1][1]') >= 0 ? ['u', 1] : ['b', 8 * Math.PI ** 2];
      const columns = ANISOTROPY_ITEMS.map((item) => rows.column(letter + item));
      for (const id = rows.column('id'); rows.next();) {
        const place = this.#values.length;
        let sum = 0;
        for (let k = 0; k < 6; k++) sum += this.#values[place + k] = rows.number(columns[k]) / scale;
        if (!Number.isNaN(sum)) this.#places.set(rows.integerOr(id, NaN), place);
      }
    });
  }

  applyTo(table: AtomTable): void {
    for (let row = 0; row < table.size && this.#places.size > 0; row++) {
      const place = this.#places.get(table.serial[row]);
      if (place === undefined) continue;
      const column = table.numberColumn('anisotropy');
      for (let k = 0; k < 6; k++) column[6 * row + k] = this.#values[place + k];
    }
  }
}
