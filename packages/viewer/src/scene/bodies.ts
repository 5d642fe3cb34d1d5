import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  type Object3D,
  type Plane,
} from 'three';
import type { Shape, ShapeFrame } from '../data.ts';
import { INK } from '../dom.ts';
import { type Colouring, fractionOf, STRUCTURE_COLOURS } from './colours.ts';
import { gather, Strokes, slice } from './strokes.ts';

/** A body is a wall or a structure in the scene. */
export interface Body {
  readonly object: Object3D;
  /** `factor` multiplies a structure's displacement. */
  show(frame: ShapeFrame | null, factor: number, colouring?: Colouring): void;
}

export interface BodySetting {
  readonly dimensions: 2 | 3;
  readonly cut: Plane;
  /** When this is true, structures leave their outline at rest behind. */
  readonly showsRest: boolean;
}

/** A structure has this colour when it lacks the chosen field, as an external one lacks stresses. */
const UNKNOWN = '#b9c2cb';

const positionsOf = (shape: Shape): BufferAttribute => new BufferAttribute(shape.points.slice(), 3);

const indexed = (positions: BufferAttribute, indices: Uint32Array): BufferGeometry =>
  new BufferGeometry().setAttribute('position', positions).setIndex(new BufferAttribute(indices, 1));

function move(positions: BufferAttribute, { points }: Shape, frame: ShapeFrame | null, factor: number): Float32Array {
  const moved = positions.array as Float32Array;
  for (let k = 0; k < moved.length; k++) moved[k] = points[k] + (frame ? factor * frame.displacement[k] : 0);
  positions.needsUpdate = true;
  return moved;
}

function groupOf(...objects: (Object3D | false)[]): Group {
  const group = new Group().add(...objects.filter((object) => object !== false));
  for (const child of group.children) child.frustumCulled = false;
  return group;
}

/** A wall is drawn as glass with edges, or in two dimensions as the line in which the slice cuts it. */
function wall(shape: Shape, { dimensions, cut }: BodySetting): Body {
  const positions = positionsOf(shape);
  const glass = new MeshLambertMaterial({
    color: shape.solid ? '#a9b4c0' : '#7f9bb8',
    opacity: shape.solid ? 0.75 : shape.moves ? 0.13 : 0.07,
    transparent: true,
    depthWrite: false,
    side: DoubleSide,
    flatShading: true,
    clippingPlanes: [cut],
  });
  const edges = new Strokes(
    dimensions === 2 ? { color: '#46535f', linewidth: 2.5 } : { color: '#7d8b99', linewidth: 1.2 },
  );
  let isDrawn = false;
  return {
    object: groupOf(edges, dimensions === 3 && new Mesh(indexed(positions, shape.triangles), glass)),
    show(frame): void {
      if (isDrawn && !shape.moves) return;
      const points = move(positions, shape, frame, 1);
      edges.draw(dimensions === 2 ? slice(points, shape.triangles) : gather(points, shape.outline));
      isDrawn = true;
    },
  };
}

/** A structure is a coloured surface with its elements. Its feature edges are lines, so a shell shows edge-on. */
function structure(shape: Shape, { dimensions, cut, showsRest }: BodySetting): Body {
  const clippingPlanes = [cut];
  const positions = positionsOf(shape);
  const fractions = new BufferAttribute(new Float32Array(2 * positions.count), 2);
  const paint = new MeshLambertMaterial({
    map: STRUCTURE_COLOURS.texture,
    side: DoubleSide,
    flatShading: true,
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
    clippingPlanes,
  });
  const blank = Object.assign(paint.clone(), { map: null, color: new Color(UNKNOWN), clippingPlanes });
  const surface = new Mesh(indexed(positions, shape.triangles).setAttribute('uv', fractions), paint);
  // The finer the mesh, the fainter its lines, or they would hide the colours.
  const opacity = Math.min(0.25, 10 / Math.sqrt(shape.mesh.length + 1));
  const pencil = new LineBasicMaterial({ color: INK, transparent: true, opacity, clippingPlanes });
  const isLine = shape.triangles.length === 0;
  const width = isLine ? 5 : 2;
  const featureEdges = new Strokes({
    vertexColors: true,
    linewidth: width,
    clippingPlanes,
    depthTest: dimensions === 3,
  });
  const casing = new Strokes({ color: INK, linewidth: width + 1.5, clippingPlanes, depthWrite: false });
  const rest = new Strokes({ color: '#b4bec8', linewidth: 1.2, depthWrite: false });
  rest.draw(gather(shape.points, shape.outline));
  [rest.renderOrder, casing.renderOrder, featureEdges.renderOrder] = [1, 2, 3];
  return {
    object: groupOf(
      surface,
      new LineSegments(indexed(positions, shape.mesh), pencil),
      isLine && casing,
      featureEdges,
      showsRest && rest,
    ),
    show(frame, factor, colouring): void {
      const values = colouring && frame?.fields[colouring.field.name];
      for (let node = 0; node < fractions.count; node++)
        fractions.setX(node, values ? fractionOf(colouring.field, values[node]) : 0);
      fractions.needsUpdate = true;
      const isKnown = !colouring || values !== undefined;
      surface.material = isKnown ? paint : blank;
      const ends = gather(move(positions, shape, frame, factor), shape.outline);
      const colours = new Float32Array(ends.length);
      for (const [k, node] of shape.outline.entries())
        new Color(isKnown ? STRUCTURE_COLOURS.at(fractions.getX(node)) : UNKNOWN).toArray(colours, 3 * k);
      featureEdges.draw(ends, colours);
      if (isLine) casing.draw(ends);
    },
  };
}

export const createBody = (shape: Shape, setting: BodySetting): Body =>
  shape.kind === 'wall' ? wall(shape, setting) : structure(shape, setting);
