import { Vector3 } from '@ball/kernel';

export const RADIANS = Math.PI / 180;

export function setPoint(coordinates: Float64Array, index: number, { x, y, z }: Vector3): void {
  coordinates[3 * index] = x;
  coordinates[3 * index + 1] = y;
  coordinates[3 * index + 2] = z;
}

export function distanceBetween(coordinates: ArrayLike<number>, first: number, second: number): number {
  const x = coordinates[3 * first] - coordinates[3 * second];
  const y = coordinates[3 * first + 1] - coordinates[3 * second + 1];
  const z = coordinates[3 * first + 2] - coordinates[3 * second + 2];
  return Math.sqrt(x * x + y * y + z * z);
}

/** The unit vector from one point towards another, or the zero vector if they coincide. */
export function directionBetween(coordinates: ArrayLike<number>, from: number, to: number): Vector3 {
  const x = coordinates[3 * to] - coordinates[3 * from];
  const y = coordinates[3 * to + 1] - coordinates[3 * from + 1];
  const z = coordinates[3 * to + 2] - coordinates[3 * from + 2];
  const length = Math.sqrt(x * x + y * y + z * z) || 1;
  return new Vector3(x / length, y / length, z / length);
}

/** The triple product of the vectors from `center` to three points. Its sign is the handedness of the centre. */
export function chiralVolume(coordinates: ArrayLike<number>, center: number, around: readonly number[]): number {
  const origin = Vector3.at(coordinates, center);
  const arm = (index: number): Vector3 => Vector3.at(coordinates, around[index]).subtract(origin);
  return arm(0).cross(arm(1)).dot(arm(2));
}

/** `direction` as a unit vector; if it has no length, some unit vector at a right angle to `axis`. */
export function unitOrAcross(direction: Vector3, axis: Vector3): Vector3 {
  const { length } = direction;
  return length > 1e-6 ? direction.scale(1 / length) : axis.perpendicular();
}

/** For each torsion a–b–c–d, the point d at `length` from c that makes the angle b–c–d. */
export function placePoints(
  a: Vector3,
  b: Vector3,
  c: Vector3,
  length: number,
  angle: number,
  torsions: readonly number[],
  turn = 0,
): Vector3[] {
  const axis = unitOrAcross(c.subtract(b), Vector3.ZERO);
  const normal = unitOrAcross(b.subtract(a).cross(axis), axis);
  const inPlane = normal.cross(axis);
  const along = -length * Math.cos(angle * RADIANS);
  const radius = length * Math.sin(angle * RADIANS);
  const points: Vector3[] = [];
  for (const torsion of torsions) {
    const u = radius * Math.cos((torsion + turn) * RADIANS);
    const v = radius * Math.sin((torsion + turn) * RADIANS);
    const x = c.x + along * axis.x + u * inPlane.x + v * normal.x;
    const y = c.y + along * axis.y + u * inPlane.y + v * normal.y;
    points.push(new Vector3(x, y, c.z + along * axis.z + u * inPlane.z + v * normal.z));
  }
  return points;
}

/** `placePoints` for one torsion. */
export function placePoint(
  a: Vector3,
  b: Vector3,
  c: Vector3,
  length: number,
  angle: number,
  torsion: number,
): Vector3 {
  return placePoints(a, b, c, length, angle, [torsion])[0];
}

/** Turns some points about the line from one point to another, which raises torsions about it by `degrees`. */
export function turnPoints(
  coordinates: Float64Array,
  points: readonly number[],
  from: number,
  to: number,
  degrees: number,
): void {
  const pivot = Vector3.at(coordinates, to);
  const { x, y, z } = directionBetween(coordinates, from, to);
  const cos = Math.cos(degrees * RADIANS);
  const sin = Math.sin(degrees * RADIANS);
  for (const point of points) {
    const px = coordinates[3 * point] - pivot.x;
    const py = coordinates[3 * point + 1] - pivot.y;
    const pz = coordinates[3 * point + 2] - pivot.z;
    const along = (x * px + y * py + z * pz) * (1 - cos);
    coordinates[3 * point] = pivot.x + px * cos + (y * pz - z * py) * sin + x * along;
    coordinates[3 * point + 1] = pivot.y + py * cos + (z * px - x * pz) * sin + y * along;
    coordinates[3 * point + 2] = pivot.z + pz * cos + (x * py - y * px) * sin + z * along;
  }
}

/** The same angle between −180 and 180. */
export function wrapAngle(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}
