import type { Line } from '@ball/kernel';

/** The first four characters of a line as one number, which tells the kind of record. */
export function tagOf({ bytes, start, end }: Line): number {
  if (end - start >= 4)
    return (bytes[start] << 24) | (bytes[start + 1] << 16) | (bytes[start + 2] << 8) | bytes[start + 3];
  let tag = 0;
  for (let at = start; at < start + 4; at++) tag = (tag << 8) | (at < end ? bytes[at] : 32);
  return tag;
}

export const ATOM = 0x41544f4d;
export const HETATM = 0x48455441;
export const ANISOU = 0x414e4953;
export const TER = 0x54455220;
export const CONECT = 0x434f4e45;
export const MODEL = 0x4d4f4445;
export const ENDMDL = 0x454e444d;
export const END = 0x454e4420;
export const REMARK = 0x52454d41;
const MASTER = 0x4d415354;
const BLANK = 0x20202020;

/** Finds where models part. The bonds after a model stay with it; a title or cell before the next goes with that. */
export class ModelSplitter {
  hasAtoms = false;
  #hasEnded = false;

  split(line: Line): 'before' | undefined {
    const tag = tagOf(line);
    const isAtom = tag === ATOM || tag === HETATM;
    const isTrailer = tag === CONECT || tag === MASTER || tag === TER || tag === BLANK;
    if (tag === END || tag === ENDMDL) {
      this.#hasEnded = this.hasAtoms;
    } else if (this.#hasEnded ? !isTrailer : tag === MODEL && this.hasAtoms) {
      this.#hasEnded = false;
      this.hasAtoms = isAtom;
      return 'before';
    }
    if (isAtom) this.hasAtoms = true;
    return undefined;
  }
}
