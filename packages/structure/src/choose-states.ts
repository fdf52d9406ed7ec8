/** The energies of two choices together: `energies[a * statesOfSecond + b]`. */
export interface Coupling {
  readonly first: number;
  readonly second: number;
  readonly energies: Float64Array;
}

/** One direction of a coupling, with what the other side last said each of our states would cost it. */
interface Side {
  readonly other: number;
  readonly energies: Float64Array;
  readonly stride: number;
  readonly otherStride: number;
  readonly message: Float64Array;
  reverse?: Side;
}

const ROUNDS = 8;
const DAMPING = 0.3;

function indexOfLeast(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] < values[best] - 1e-9) best = i;
  return best;
}

function passMessages(own: readonly ArrayLike<number>[], sides: readonly Side[][]): void {
  const belief = new Float64Array(own.reduce((most, { length }) => Math.max(most, length), 0));
  for (let round = 0; round < ROUNDS; round++) {
    for (let step = 0; step < own.length; step++) {
      const item = round % 2 === 0 ? step : own.length - 1 - step;
      const count = own[item].length;
      for (let a = 0; a < count; a++) belief[a] = own[item][a];
      for (const { message } of sides[item]) for (let a = 0; a < count; a++) belief[a] += message[a];
      for (const { energies, stride, otherStride, message, reverse } of sides[item]) {
        const sent = (reverse as Side).message;
        for (let b = 0; b < sent.length; b++) {
          let least = Infinity;
          for (let a = 0; a < count; a++) {
            const cost = belief[a] - message[a] + energies[a * stride + b * otherStride];
            if (cost < least) least = cost;
          }
          sent[b] = DAMPING * sent[b] + (1 - DAMPING) * least;
        }
        const floor = sent[indexOfLeast(sent)];
        for (let b = 0; b < sent.length; b++) sent[b] -= floor;
      }
    }
  }
}

/**
 * One state for each item, so that their own energies and their couplings have a low sum. Min-sum message passing
 * looks along chains of couplings, and single changes then settle what it leaves; the time is linear in the couplings.
 */
export function chooseStates(own: readonly ArrayLike<number>[], couplings: readonly Coupling[]): Int32Array {
  const sides = own.map((): Side[] => []);
  for (const { first, second, energies } of couplings) {
    const width = own[second].length;
    const side = (item: number, other: number, stride: number, otherStride: number): Side => {
      const message = new Float64Array(own[item].length);
      sides[item].push({ other, energies, stride, otherStride, message, reverse: undefined });
      return sides[item][sides[item].length - 1];
    };
    const [forward, backward] = [side(first, second, width, 1), side(second, first, 1, width)];
    [forward.reverse, backward.reverse] = [backward, forward];
  }
  if (couplings.length > 0) passMessages(own, sides);

  const chosen = new Int32Array(own.length).fill(-1);
  for (let round = 0, isChanging = true; isChanging && round < ROUNDS; round++) {
    isChanging = false;
    for (let item = 0; item < own.length; item++) {
      if (round > 0 && sides[item].length === 0) continue;
      const costs = Array.from(own[item]);
      for (const { other, energies, stride, otherStride, message } of sides[item]) {
        for (let a = 0; a < costs.length; a++) {
          costs[a] += chosen[other] < 0 ? message[a] : energies[a * stride + chosen[other] * otherStride];
        }
      }
      const best = indexOfLeast(costs);
      isChanging ||= best !== chosen[item];
      chosen[item] = best;
    }
  }
  return chosen;
}
