import { classifyResidueName, ELEMENTS, findElement } from '@ball/kernel';
import type { AtomTable } from '@ball/kernel/columns';
import { FIRST_ODD_ELEMENT } from '../scan/layout.js';

/** Stands for deuterium, and the next number for tritium, until `setElement` stores them. */
const DEUTERIUM = FIRST_ODD_ELEMENT;

/** CHARMM's names for ions. */
const IONS = new Map(
  Object.entries({ SOD: 11, POT: 19, CLA: 17, CAL: 20, CES: 55, LIT: 3, RUB: 37, BAR: 56, IOD: 53 }),
);
/** Two-letter symbols that are not also a common way to name an atom of C, H, N, O, P or S. */
const UNMISTAKABLE = new Set('CL BR FE ZN MG MN SE LI AL AS MO RU RH AG AU IR TE TI CU NI PT SI'.split(' '));

/** The key is one or two letters, five bits each. */
export const ELEMENTS_BY_LETTERS = new Int16Array(1024).fill(-1);
for (const { symbol, atomicNumber } of [...ELEMENTS, { symbol: 'D', atomicNumber: DEUTERIUM }]) {
  ELEMENTS_BY_LETTERS[
    symbol.length === 1 ? symbol.charCodeAt(0) & 31 : keyOf(symbol.charCodeAt(0), symbol.charCodeAt(1))
  ] = atomicNumber;
}

function keyOf(first: number, second: number): number {
  return ((first & 31) << 5) | (second & 31);
}

function isLetter(byte: number): boolean {
  return (byte | 32) >= 97 && (byte | 32) <= 122;
}

/** The element whose symbol is in two bytes, either of which may be blank, or −1. */
export function elementOfLetters(first: number, second: number): number {
  if (first === 32) return isLetter(second) ? ELEMENTS_BY_LETTERS[second & 31] : -1;
  if (!isLetter(first)) return -1;
  return second === 32
    ? ELEMENTS_BY_LETTERS[first & 31]
    : isLetter(second)
      ? ELEMENTS_BY_LETTERS[keyOf(first, second)]
      : -1;
}

/** The element with a symbol in any case, D and T included, or −1. */
export function elementOfSymbol(symbol: string): number {
  if (symbol.length === 2) return elementOfLetters(symbol.charCodeAt(0), symbol.charCodeAt(1));
  if (symbol.length !== 1) return -1;
  return symbol.charCodeAt(0) === 84 ? DEUTERIUM + 1 : elementOfLetters(32, symbol.charCodeAt(0));
}

/** Stores what the other functions of this module return. */
export function setElement(table: AtomTable, row: number, element: number): void {
  table.element[row] = element >= DEUTERIUM ? 1 : Math.max(element, 0);
  if (element >= DEUTERIUM) table.numberColumn('isotope')[row] = element - DEUTERIUM + 2;
}

/** The symbol as wwPDB files have it, where deuterium is D. */
export function upperSymbolOf(table: AtomTable, row: number): string {
  if (table.element[row] === 1 && table.numbers.isotope?.[row] === 2) return 'D';
  return ELEMENTS[table.element[row]].symbol.toUpperCase();
}

/**
 * The element that an atom's name suggests, or 0.
 * @param isOutdented whether the name starts in the column that its file keeps for two-letter symbols
 */
export function guessElement(name: string, residueName: string, isOutdented = false): number {
  const letters = /[A-Za-z]+/.exec(name)?.[0] ?? '';
  const upper = letters.toUpperCase();
  const single = Math.max(0, elementOfSymbol(upper.slice(0, 1).replace('T', 'X')));
  const double = upper.length < 2 ? undefined : findElement(upper.slice(0, 2))?.atomicNumber;

  const residueLetters = residueName.replace(/[^A-Za-z]/g, '').toUpperCase();
  if (residueLetters === upper || residueLetters === 'ION') {
    const ion = IONS.get(upper) ?? findElement(upper)?.atomicNumber;
    if (ion !== undefined) return ion;
  }
  // Lone pairs, extra points and dummies of force fields.
  if (/^(LP|EP|MW|DUM)/.test(upper)) return 0;
  if (classifyResidueName(residueName) !== 'other') return upper === 'SE' ? 34 : single;
  if (double === undefined) return single;
  const isMixedCase = letters[0] === upper[0] && letters[1] !== upper[1] && letters.length === 2 && upper[0] !== 'H';
  const isAligned = isOutdented && name.length < 4 && name.startsWith(letters) && (upper[0] !== 'H' || name === 'HG');
  return isMixedCase || isAligned || UNMISTAKABLE.has(upper) || single === 0 ? double : single;
}

/** `guessElement` with a memory, for files in which every atom needs it. */
export class ElementGuesser {
  count = 0;
  readonly #known = new Map<string, Map<string, number>>();

  guess(name: string, residueName: string, isOutdented = false): number {
    this.count++;
    let byName = this.#known.get(residueName);
    if (!byName) this.#known.set(residueName, (byName = new Map()));
    const key = isOutdented ? ` ${name}` : name;
    let element = byName.get(key);
    if (element === undefined) byName.set(key, (element = guessElement(name, residueName, isOutdented)));
    return element;
  }
}
