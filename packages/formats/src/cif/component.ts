import { ParseError, type ReadContext, type System } from '@ball/kernel';
import { AtomFlag } from '@ball/kernel/columns';
import { Annotations } from '../model/annotations.js';
import { elementOfSymbol, setElement } from '../model/elements.js';
import { blankResidueFields, StructureBuilder } from '../model/structure-builder.js';
import { ComponentBonds } from './component-bonds.js';
import { type CifBlock, rowsOf } from './table.js';

/** In order of preference: the wwPDB's ideal and observed coordinates, and Refmac's. */
const COORDINATES = ['pdbx_model_cartn_?_ideal', 'model_cartn_?', '?'].map((item) =>
  ['x', 'y', 'z'].map((axis) => item.replace('?', axis)),
);

const COMPONENT = '1';

/** The molecule of a block from a dictionary of chemical components, if it is one. */
export function readComponent(block: CifBlock, context: ReadContext): System | undefined {
  const atoms = block.rows('chem_comp_atom');
  if (!atoms || COORDINATES.every(([x]) => atoms.column(x) < 0)) return undefined;
  const items = COORDINATES.find((axes) => {
    for (const row of rowsOf(block, 'chem_comp_atom')) if (!axes.every((axis) => row.has(axis))) return false;
    return true;
  });
  if (!items) throw new ParseError(`the component ${block.name} lacks the coordinates of some atoms.`);

  const builder = new StructureBuilder(context);
  const { system, table } = builder;
  for (const row of rowsOf(block, 'chem_comp_atom')) {
    if (system.name !== row.text('comp_id')) {
      system.name = row.text('comp_id');
      builder.setResidue({ ...blankResidueFields(), name: system.name, number: 1, entityId: COMPONENT });
    }
    const position = Float64Array.from(items, (item) => row.number(item));
    if (!position.every(Number.isFinite)) throw row.rows.error('an atom has no Cartesian coordinates.');
    const atom = builder.addAtom(row.text('atom_id'), 0, position);
    setElement(table, atom, elementOfSymbol(row.text('type_symbol')));
    table.formalCharge[atom] = Math.round(row.number('charge'));
    table.flags[atom] = AtomFlag.Hetero;
    table.serial[atom] = atom + 1;
  }
  const annotations = new Annotations();
  annotations.isPolymer.set(COMPONENT, false);
  builder.finish(annotations);
  const bonds = new ComponentBonds();
  for (const row of rowsOf(block, 'chem_comp_bond')) bonds.add(row);
  bonds.applyTo(system);
  for (const row of rowsOf(block, 'chem_comp')) system.title = row.text('name').trim();
  return system;
}
