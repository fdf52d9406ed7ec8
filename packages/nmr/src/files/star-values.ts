// What NMR-STAR and NEF both say of a shift.
import type { Shift } from '../shifts/shift-table.js';
import { nucleusOf } from '../spectra/nuclei.js';
import { formatPpm } from './csv.js';

export function errorOf({ uncertainty }: Shift): string | undefined {
  return uncertainty === undefined ? undefined : formatPpm(uncertainty);
}

export function isotopeOf({ atomName }: Shift): string | undefined {
  return nucleusOf(atomName)?.replace(/\D/, '');
}

/** Whether the atom has a twin on the other side of a ring that can flip. */
export function isRingSide({ residueName, atomName }: Shift): boolean {
  return (residueName === 'PHE' || residueName === 'TYR') && /^[CH][DE][12]$/.test(atomName);
}
