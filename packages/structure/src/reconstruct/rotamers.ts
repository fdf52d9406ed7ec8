import type { Template } from '../templates/template.js';
import library from './data/rotamers.json' with { type: 'json' };

/** What `tools/train-structure` writes for each amino acid. */
interface Statistics {
  /** The atoms from N on, whose successive torsions are χ1, χ2 and so on. */
  readonly path: readonly string[];
  /** Each is [well of χ1, −ln of its share within that well, the mean of each χ, the deviation of each χ]. */
  readonly rotamers: readonly (readonly number[])[];
  /** For each φ, ψ and well of χ1, −ln of the well's share: the letter `a` is 0, and each further one adds 0.25. */
  readonly wells: string;
}

export interface Rotamer {
  /** The negative logarithm of its probability. */
  readonly cost: number;
  readonly means: readonly number[];
  readonly deviations: readonly number[];
}

const GRID = 18;
const LETTER_A = 97;

function statisticsOf({ parent }: Template): Statistics | undefined {
  return (library as Record<string, Statistics | undefined>)[parent ?? ''];
}

/** The template atoms along which the side chain turns. A modified residue follows its parent's as far as it can. */
export function chiPathOf(template: Template): number[] {
  const stand = (name: string): number | undefined =>
    template.indexOf.get(name) ??
    (name[0] === 'S' ? (template.indexOf.get('SE') ?? template.indexOf.get('CD')) : undefined);
  const path = statisticsOf(template)?.path.map(stand) ?? [];
  return path.slice(0, path.includes(undefined) ? path.indexOf(undefined) : path.length) as number[];
}

const shapes = new WeakMap<Template, (Rotamer & { readonly well: number })[]>();

/** The rotamers with their cost within the well of χ1, which the backbone does not change. */
function shapesOf(template: Template, { path, rotamers }: Statistics): (Rotamer & { readonly well: number })[] {
  const count = path.length - 3;
  const found =
    shapes.get(template) ??
    rotamers.map(([well, cost, ...angles]) => ({
      well,
      cost,
      means: angles.slice(0, count).map((mean) => (template.isMirrored ? -mean : mean)),
      deviations: angles.slice(count),
    }));
  shapes.set(template, found);
  return found;
}

export function rotamersOf(template: Template, phi: number | undefined, psi: number | undefined): Rotamer[] {
  const statistics = statisticsOf(template);
  if (!statistics) return [];
  const sign = template.isMirrored ? -1 : 1;
  // The ends of a chain lack one torsion; they are mostly extended.
  const [row, column] = [phi === undefined ? -90 : sign * phi, psi === undefined ? 140 : sign * psi].map(
    (angle) => Math.round(((angle + 180) * GRID) / 360) % GRID,
  );
  const wells = 3 * (GRID * row + column);
  return shapesOf(template, statistics).map(({ well, cost, means, deviations }) => ({
    cost: cost + 0.25 * (statistics.wells.charCodeAt(wells + well) - LETTER_A),
    means,
    deviations,
  }));
}
