// Residues that are not what their name says.
import { Residue, type Warning } from '@ball/kernel';
import { atomAt, type AtomTable } from '@ball/kernel/columns';
import { type Group, isMatched, labelOf, type Matched } from '../groups/group.js';
import { PATCH_ATOMS } from '../names/aliases.js';
import { isWithinBondLength } from '../templates/match-graph.js';
import { findTemplate, type TemplateSet } from '../templates/template-set.js';
import { warnAbout } from '../warnings.js';

/** How much longer than the sum of the covalent radii, in Å, even a badly strained bond is not. */
const TORN_SLACK = 1;

/** The template's bonds whose atoms lie far apart, as with placeholder coordinates or across a periodic box. */
export function tornBondsOf(table: AtomTable, { template, rows }: Matched): [number, number][] {
  const torn: [number, number][] = [];
  for (const { first, second } of template.bonds) {
    if (rows[first] < 0 || rows[second] < 0) continue;
    if (!isWithinBondLength(table, rows[first], rows[second], TORN_SLACK)) torn.push([rows[first], rows[second]]);
  }
  return torn;
}

export function warnAboutMisfits(table: AtomTable, groups: readonly Group[], templates?: TemplateSet): Warning[] {
  const torn: [number, number][] = [];
  for (const group of groups) if (isMatched(group)) torn.push(...tornBondsOf(table, group));
  const overfull = groups
    .filter(({ others }) => others.length > 0)
    .flatMap(({ owner, others }) => {
      if (!(owner instanceof Residue) || !owner.chain) return [];
      const hasExtras = others.some((row) => !PATCH_ATOMS.includes(table.name[row]));
      return hasExtras && findTemplate(owner.name, templates) ? [owner.fullName] : [];
    });
  const unfit = groups.filter(
    ({ owner, template }) => !template && owner instanceof Residue && templates?.$added.has(owner.name),
  );
  return [
    ...warnAbout(
      'template-unfit',
      'The template given for these residues does not fit their atoms, and was not used',
      unfit.map(({ owner }) => labelOf(owner)),
    ),
    ...warnAbout(
      'torn-residue',
      'Bonded by their template, but too far apart for a bond',
      torn.map(([a, b]) => `${atomAt(table, a).fullName}–${table.name[b]}`),
    ),
    ...warnAbout('extra-atoms', 'These residues have an atom twice, or atoms that do not go with their name', overfull),
  ];
}
