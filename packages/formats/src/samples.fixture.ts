import { readFileSync } from 'node:fs';
import type { System } from '@ball/kernel';
import { type ReadInput, read, type ReadOptions, readRecords, type RecordResult, write } from './index.js';

export function example(name: string): Buffer {
  return readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export async function* inPieces(bytes: Uint8Array, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export function records(input: ReadInput, options?: ReadOptions): Promise<RecordResult[]> {
  return collect(readRecords(input, options));
}

export async function systems(input: ReadInput, options?: ReadOptions): Promise<System[]> {
  return (await records(input, { ...options, strict: true })).map(({ system }) => system!);
}

export async function textOf(written: System | System[], format: string): Promise<string> {
  return new TextDecoder().decode((await write(written, { format })).bytes);
}

export async function reread(system: System, format: string): Promise<System> {
  return read((await write(system, { format })).bytes, { format });
}

export function warningCodes(system: System): string[] {
  return system.source!.warnings.map(({ code }) => code);
}

/** Each bond as `1-2:1`: the places of its atoms, from 1, and its order. */
export function bondList(system: System): string[] {
  const places = new Map(system.atoms().map((atom, i) => [atom, i + 1]));
  return system
    .bonds()
    .map(
      (bond) => `${[places.get(bond.first)!, places.get(bond.second)!].sort((a, b) => a - b).join('-')}:${bond.order}`,
    )
    .sort();
}

export function symbols(system: System): string {
  return system
    .atoms()
    .map(({ element }) => element.symbol)
    .join(' ');
}

export function charges(system: System): number[] {
  return system.atoms().map(({ formalCharge }) => formalCharge);
}

/** The molecules of a system, such as `Protein(A:2) HEM HOH`. */
export function outline(system: System): string {
  const describe = system.molecules().map((molecule) => {
    const chains = molecule.chains().map((chain) => `${chain.name}:${chain.countResidues()}`);
    return chains.length > 0 ? `${molecule.constructor.name}(${chains.join(' ')})` : molecule.name;
  });
  return describe.join(' ');
}

/** What every format with residues should keep. */
export function atomList(system: System): string[] {
  return system.atoms().map((atom) => {
    const place = atom.position.toArray().map((value) => value.toFixed(3));
    return [atom.fullName, atom.alternateLocation, atom.element.symbol, atom.formalCharge, ...place].join(' ');
  });
}

interface AtomFields {
  record?: string;
  serial?: number | string;
  /** Columns 13 to 16 as they stand. */
  name?: string;
  location?: string;
  residue?: string;
  chain?: string;
  number?: number | string;
  x?: number;
  /** From column 77. */
  tail?: string;
}

/** ATOM records, numbered from 1 and 1.5 Å apart unless the fields say otherwise. Strings pass as they are. */
export function pdb(...entries: (AtomFields | string)[]): string {
  let count = 0;
  const lines = entries.map((entry) => {
    if (typeof entry === 'string') return entry;
    count++;
    const { record = 'ATOM', serial = count, name = ' CA', location = ' ', residue = 'ALA', chain = 'A' } = entry;
    const { number = 1, x = 1.5 * count, tail = '' } = entry;
    const identity = `${name.padEnd(4)}${location}${residue.padStart(3).padEnd(4)}${chain}${String(number).padStart(4)}`;
    return `${record.padEnd(6)}${String(serial).padStart(5)} ${identity}    ${x.toFixed(3).padStart(8)}   0.000   0.000  1.00 20.00          ${tail}`;
  });
  return `${lines.join('\n')}\n`;
}

export const ACETATE = `acetate
  test              3D
a comment
  4  3  0  0  0  0  0  0  0  0999 V2000
    0.0000    0.0000    0.1000 C   0  0  0  0  0  0  0  0  0  0  0  0
    1.5200    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0
    2.1500    1.0800    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0
    2.1500   -1.0800    0.0000 O   0  5  0  0  0  0  0  0  0  0  0  0
  1  2  1  0
  2  3  2  0
  2  4  1  0
M  END
>  <pKa>
4.76

$$$$
`;

export const DIPEPTIDE_CIF = `data_TEST
_struct.title
;A dipeptide
with zinc
;
_cell.length_a 10.5(2) _cell.length_b 20 _cell.length_c 30
_cell.angle_alpha 90 _cell.angle_beta 95.5 _cell.angle_gamma 90
_symmetry.space_group_name_H-M 'P 1 21 1'
loop_
_entity.id
_entity.type
1 polymer
2 non-polymer
loop_
_entity_poly_seq.entity_id
_entity_poly_seq.num
_entity_poly_seq.mon_id
1 1 MET 1 2 GLY 1 3 ALA
loop_
_atom_site.group_PDB
_atom_site.id
_atom_site.type_symbol
_atom_site.label_atom_id
_atom_site.label_alt_id
_atom_site.label_comp_id
_atom_site.label_asym_id
_atom_site.label_entity_id
_atom_site.label_seq_id
_atom_site.pdbx_PDB_ins_code
_atom_site.Cartn_x
_atom_site.Cartn_y
_atom_site.Cartn_z
_atom_site.occupancy
_atom_site.B_iso_or_equiv
_atom_site.pdbx_formal_charge
_atom_site.auth_seq_id
_atom_site.auth_asym_id
_atom_site.auth_atom_id
_atom_site.pdbx_PDB_model_num
ATOM   1 C  C   . GLY A 1 2 ? 0.000 0.000 0.000 1.00 10.5 ? 52 X C    1
ATOM   2 O  O   . GLY A 1 2 ? 0.000 1.230 0.000 1.00 10.5 ? 52 X O    1
ATOM   3 N  N   . ALA A 1 3 A 1.330 0.000 0.000 1.00 10.5 ? 52 X N    1
ATOM   4 C  CA  A ALA A 1 3 A 2.500 0.500 0.000 0.60 10.5 ? 52 X "C1'" 1 # a comment
ATOM   5 C  CA  B ALA A 1 3 A 2.500 -0.50 0.000 0.40 10.5 ? 52 X "C1'" 1
HETATM 6 ZN ZN  . ZN  B 2 . ? 0.000 3.300 0.000 1.00 10.5 2 90 X ZN   1
loop_
_chem_comp_bond.comp_id
_chem_comp_bond.atom_id_1
_chem_comp_bond.atom_id_2
_chem_comp_bond.value_order
GLY C O doub
ALA N CA sing
_struct_conf.conf_type_id HELX_P
_struct_conf.id H1
_struct_conf.beg_label_asym_id A
_struct_conf.beg_label_seq_id 2
_struct_conf.end_label_asym_id A
_struct_conf.end_label_seq_id 3
_struct_conn.conn_type_id metalc
_struct_conn.ptnr1_auth_asym_id X
_struct_conn.ptnr1_auth_seq_id 52
_struct_conn.ptnr1_label_atom_id O
_struct_conn.ptnr2_auth_asym_id X
_struct_conn.ptnr2_auth_seq_id 90
_struct_conn.ptnr2_label_atom_id ZN
_atom_site_anisotrop.id 6
_atom_site_anisotrop.U[1][1] 0.11 _atom_site_anisotrop.U[2][2] 0.22 _atom_site_anisotrop.U[3][3] 0.33
_atom_site_anisotrop.U[1][2] 0.01 _atom_site_anisotrop.U[1][3] -0.02 _atom_site_anisotrop.U[2][3] 0.03
`;
