import * as layout from '../scan/layout.js';
import type { CifRows } from './table.js';

const ITEMS = {
  group: 'group_pdb',
  id: 'id',
  symbol: 'type_symbol',
  labelName: 'label_atom_id',
  name: 'auth_atom_id',
  location: 'label_alt_id',
  labelResidueName: 'label_comp_id',
  residueName: 'auth_comp_id',
  labelChain: 'label_asym_id',
  chain: 'auth_asym_id',
  entity: 'label_entity_id',
  labelNumber: 'label_seq_id',
  number: 'auth_seq_id',
  insertionCode: 'pdbx_pdb_ins_code',
  x: 'cartn_x',
  y: 'cartn_y',
  z: 'cartn_z',
  occupancy: 'occupancy',
  temperatureFactor: 'b_iso_or_equiv',
  charge: 'pdbx_formal_charge',
  model: 'pdbx_pdb_model_num',
} as const;

/** The columns of `_atom_site`, each −1 if the file lacks it. */
export type SiteColumns = Record<keyof typeof ITEMS, number>;

export function siteColumnsOf(rows: CifRows): SiteColumns {
  // Objects made from entries differ in shape from one to the next, which would slow the loops over rows.
  const columns: Record<string, unknown> = { ...ITEMS };
  for (const [key, item] of Object.entries(ITEMS)) columns[key] = rows.column(item);
  return columns as SiteColumns;
}

/** The columns that name an atom's residue, from left to right. */
export function residueColumnsOf(c: SiteColumns): Int32Array {
  const all = [c.number, c.labelNumber, c.labelResidueName, c.residueName, c.labelChain, c.chain, c.insertionCode];
  return Int32Array.from([...all, c.entity].filter((column) => column >= 0)).sort();
}

/** What the kernel needs to know of a loop with so many columns, unless it cannot read that loop. */
export function planOf(c: SiteColumns, width: number): Int32Array | undefined {
  const name = c.name >= 0 ? c.name : c.labelName;
  if (width > layout.MOST_COLUMNS || Math.min(c.id, c.symbol, name, c.x, c.y, c.z) < 0) return undefined;
  const spans: number[] = [];
  for (const column of residueColumnsOf(c)) {
    if (spans.at(-1) === column - 1) spans[spans.length - 1] = column;
    else spans.push(column, column);
  }
  const plan = new Int32Array(layout.PLAN_SPANS + spans.length);
  plan[layout.PLAN_WIDTH] = width;
  plan[layout.PLAN_GROUP] = c.group;
  plan[layout.PLAN_ID] = c.id;
  plan[layout.PLAN_SYMBOL] = c.symbol;
  plan[layout.PLAN_NAME] = name;
  plan[layout.PLAN_OTHER_NAME] = c.name >= 0 ? c.labelName : -1;
  plan[layout.PLAN_LOCATION] = c.location;
  plan[layout.PLAN_X] = c.x;
  plan[layout.PLAN_Y] = c.y;
  plan[layout.PLAN_Z] = c.z;
  plan[layout.PLAN_OCCUPANCY] = c.occupancy;
  plan[layout.PLAN_TEMPERATURE_FACTOR] = c.temperatureFactor;
  plan[layout.PLAN_CHARGE] = c.charge;
  plan[layout.PLAN_MODEL] = c.model;
  plan[layout.PLAN_SPAN_COUNT] = spans.length / 2;
  plan.set(spans, layout.PLAN_SPANS);
  return plan;
}
