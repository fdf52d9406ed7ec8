// The pointers that make a tree. Nothing here validates or recurses; the classes check edits before they get here.
import { AtomTable } from '../storage/atom-table.js';
import type { AtomContainer } from './atom-container.js';

export function rootOf(container: AtomContainer): AtomContainer {
  let root = container;
  while (root.$parent) root = root.$parent;
  return root;
}

/** The table of the container's tree, if the tree ever had an atom. */
export function existingTableOf(container: AtomContainer): AtomTable | undefined {
  const root = rootOf(container);
  while (root.$table?.successor) root.$table = root.$table.successor;
  return root.$table;
}

export function containerTable(container: AtomContainer): AtomTable {
  return existingTableOf(container) ?? (rootOf(container).$table = new AtomTable());
}

/** The container that follows `node` and all below it in a walk over `top`. */
export function skip(node: AtomContainer, top: AtomContainer): AtomContainer | undefined {
  for (let at: AtomContainer | undefined = node; at && at !== top; at = at.$parent) {
    if (at.$next) return at.$next;
  }
  return undefined;
}

/** The container after `node` in a walk over `top` that takes parents before their children. */
export function advance(node: AtomContainer, top: AtomContainer): AtomContainer | undefined {
  return node.$first ?? skip(node, top);
}

/** The reverse of `advance`; it ends with `top`. */
export function retreat(node: AtomContainer, top: AtomContainer): AtomContainer | undefined {
  if (node === top) return undefined;
  let at = node.$previous;
  if (!at) return node.$parent;
  while (at.$last) at = at.$last;
  return at;
}

/** The containers below `top` that have one of the bits of `kinds`, in tree order. */
export function containersBelow<T extends AtomContainer>(top: AtomContainer, kinds: number): T[] {
  const found: T[] = [];
  for (let node = top.$first; node; node = advance(node, top)) if (node.$kinds & kinds) found.push(node as T);
  return found;
}

export function countRows(top: AtomContainer): number {
  let count = 0;
  for (let node: AtomContainer | undefined = top; node; node = advance(node, top)) count += node.$rowCount;
  return count;
}

/** The rows of all atoms in `top`, in tree order. */
export function containerRows(top: AtomContainer): Int32Array {
  const rows = new Int32Array(countRows(top));
  if (rows.length === 0) return rows;
  const { next } = containerTable(top);
  let count = 0;
  for (let node: AtomContainer | undefined = top; node; node = advance(node, top)) {
    for (let row = node.$firstRow; row >= 0; row = next[row]) rows[count++] = row;
  }
  return rows;
}

export function linkContainer(child: AtomContainer, parent: AtomContainer, before?: AtomContainer): void {
  const after = before ? before.$previous : parent.$last;
  child.$parent = parent;
  child.$previous = after;
  child.$next = before;
  if (after) after.$next = child;
  else parent.$first = child;
  if (before) before.$previous = child;
  else parent.$last = child;
}

export function unlinkContainer(child: AtomContainer): void {
  const { $parent: parent, $previous: previous, $next: next } = child;
  if (!parent) return;
  if (previous) previous.$next = next;
  else parent.$first = next;
  if (next) next.$previous = previous;
  else parent.$last = previous;
  child.$parent = child.$previous = child.$next = undefined;
}

export function linkRow(table: AtomTable, row: number, parent: AtomContainer, before = -1): void {
  const after = before < 0 ? parent.$lastRow : table.previous[before];
  table.parent[row] = parent;
  table.previous[row] = after;
  table.next[row] = before;
  if (after < 0) parent.$firstRow = row;
  else table.next[after] = row;
  if (before < 0) parent.$lastRow = row;
  else table.previous[before] = row;
  parent.$rowCount++;
}

/** `linkRow` for the next `count` rows of the table, which it thereby puts to use. */
export function linkNewRows(table: AtomTable, container: AtomContainer, count: number): void {
  if (count === 0) return;
  const { parent, previous, next, size: first } = table;
  const end = first + count;
  for (let row = first; row < end; row++) {
    parent[row] = container;
    previous[row] = row - 1;
    next[row] = row + 1;
  }
  next[end - 1] = -1;
  previous[first] = container.$lastRow;
  if (container.$lastRow < 0) container.$firstRow = first;
  else next[container.$lastRow] = first;
  container.$lastRow = end - 1;
  container.$rowCount += count;
  table.size = end;
}

export function unlinkRow(table: AtomTable, row: number): void {
  const parent = table.parent[row];
  if (!parent) return;
  const previous = table.previous[row];
  const next = table.next[row];
  if (previous < 0) parent.$firstRow = next;
  else table.next[previous] = next;
  if (next < 0) parent.$lastRow = previous;
  else table.previous[next] = previous;
  table.parent[row] = undefined;
  table.previous[row] = table.next[row] = -1;
  parent.$rowCount--;
}
