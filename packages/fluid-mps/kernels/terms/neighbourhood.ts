// A particle's neighbours and their mirror images, laid out in fours as the particle sees them. An optional term is a
// plain loop over these, and needs to know nothing of walls.

import {
  add,
  allX,
  allY,
  allZ,
  along,
  dot4,
  highHalves,
  lowHalves,
  mul,
  splat,
  sub,
  totals,
  xyz,
  zipHigh,
  zipLow,
} from '../../../geometry/kernels/vector';
import { LEAST_SQUARED_DISTANCE } from '../constants';
import { closeness, densityWeight, weightOverSquare } from '../equations/weight';
import { Header, Particle, Setting, Weight } from '../layout';
import { address, headerOf, integer, real } from '../memory';
import { images, quads } from '../scratch';
import { Quad } from '../scratch-layout';
import { picked, pickedEnd, pickForImage, visible, visibleEnd } from '../walls/image-neighbours';
import { imagesEnd } from '../walls/images';
import { Image, Mirror } from '../walls/layout';
import { isNoSlip } from '../walls/reflection';

/** The real neighbours come first. */
export let imageQuads: usize = 0;
export let quadsEnd: usize = 0;
/** Of the summed density. */
export let summedWeights: f32 = 0;

/** One field of four neighbours, from the array at `base`. */
// @inline
export function fieldOf(quad: usize, base: usize): v128 {
  const first = v128.load32_zero(base + load<u32>(quad, Quad.Offsets));
  const second = v128.load32_lane(base + load<u32>(quad, Quad.Offsets + 4), first, 1);
  const third = v128.load32_lane(base + load<u32>(quad, Quad.Offsets + 8), second, 2);
  return v128.load32_lane(base + load<u32>(quad, Quad.Offsets + 12), third, 3);
}

/** Stores four records' vectors at `field`, less `own`, as three columns. */
// @inline
function storeColumns(target: usize, list: usize, field: i32, own: v128): void {
  const records = address(Setting.Records) + field;
  const a = sub(v128.load(records + load<u32>(list)), own);
  const b = sub(v128.load(records + load<u32>(list, 4)), own);
  const c = sub(v128.load(records + load<u32>(list, 8)), own);
  const d = sub(v128.load(records + load<u32>(list, 12)), own);
  v128.store(target, lowHalves(zipLow(a, b), zipLow(c, d)));
  v128.store(target, highHalves(zipLow(a, b), zipLow(c, d)), 16);
  v128.store(target, lowHalves(zipHigh(a, b), zipHigh(c, d)), 32);
}

function append(centre: v128, velocity: v128, head: v128, list: usize, end: usize): void {
  const rational = integer(Setting.Weight) === Weight.Rational;
  let quad = quadsEnd;
  let density = splat(0);
  for (; list < end; list += 16, quad += Quad.Size) {
    storeColumns(quad + Quad.X, list, Particle.Position, centre);
    storeColumns(quad + Quad.U, list, Particle.Velocity, velocity);
    const x = v128.load(quad, Quad.X);
    const y = v128.load(quad, Quad.Y);
    const z = v128.load(quad, Quad.Z);
    const square = add(dot4(x, y, z, x, y, z), splat(f32(LEAST_SQUARED_DISTANCE)));
    const distance = f32x4.sqrt(square);
    const near = closeness(distance, splat(1 / real(Setting.Radius)));
    const overSquare = weightOverSquare(rational, near, distance, f32x4.div(splat(1), square));
    v128.store(quad, mul(overSquare, square), Quad.Weight);
    density = add(density, densityWeight(rational, near, overSquare, mul(overSquare, square)));
    v128.store(quad, overSquare, Quad.OverSquare);
    v128.store(quad, along(head, x, y, z), Quad.Head);
    v128.store(quad, v128.load(list), Quad.Offsets);
  }
  quadsEnd = quad;
  summedWeights += f32x4.extract_lane(totals(density, density, density, density), 0);
}

/** Reflects three columns in a plane, or with `reverse` turns them about. */
function reflectColumns(columns: usize, normal: v128, reverse: bool): void {
  const x = v128.load(columns);
  const y = v128.load(columns, 16);
  const z = v128.load(columns, 32);
  const twice = mul(splat(2), along(normal, x, y, z));
  v128.store(columns, reverse ? f32x4.neg(x) : sub(x, mul(twice, allX(normal))));
  v128.store(columns, reverse ? f32x4.neg(y) : sub(y, mul(twice, allY(normal))), 16);
  v128.store(columns, reverse ? f32x4.neg(z) : sub(z, mul(twice, allZ(normal))), 32);
}

function appendImage(image: usize, centre: v128, sticking: bool): void {
  const first = quadsEnd;
  pickForImage(image);
  const velocity = sticking ? v128.load(image, Image.ViscousVelocity) : v128.load(image, Image.Velocity);
  append(add(centre, v128.load(image, Image.Centre)), velocity, v128.load(image, Image.Head), picked, pickedEnd);
  for (let link = image; link !== images; link = load<u32>(link, Image.Parent)) {
    const mirror = load<u32>(link, Image.Mirror);
    const normal = xyz(v128.load(mirror, Mirror.Plane));
    for (let quad = first; quad < quadsEnd; quad += Quad.Size) {
      reflectColumns(quad + Quad.X, normal, false);
      reflectColumns(quad + Quad.U, normal, sticking && isNoSlip(mirror));
    }
  }
}

/**
 * Lays out the neighbourhood. Near walls, the particle's images and their states must be in hand.
 * With `sticking`, a no-slip wall reverses the whole velocity.
 */
export function layOutNeighbourhood(particle: i32, centre: v128, velocity: v128, sticking: bool): void {
  const header = headerOf(particle);
  const nearWalls = load<i32>(header, Header.Contacts) > 0;
  quadsEnd = quads;
  summedWeights = 0;
  if (nearWalls) append(centre, velocity, splat(0), visible, visibleEnd);
  else append(centre, velocity, splat(0), load<u32>(header, Header.Start), load<u32>(header, Header.End));
  imageQuads = quadsEnd;
  if (!nearWalls) return;
  for (let image = images + Image.Size; image < imagesEnd; image += Image.Size) appendImage(image, centre, sticking);
}
