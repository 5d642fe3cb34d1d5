import { BufferAttribute, BufferGeometry, DynamicDrawUsage, type Plane, Points, ShaderMaterial, Vector4 } from 'three';
import type { Frame } from '../data.ts';
import { expand } from '../frame-source.ts';
import { type Colouring, FLUID_COLOURS } from './colours.ts';

/** A particle is drawn this many spacings wide, which closes most gaps in a lattice. */
const DIAMETER = { 2: 1.3, 3: 1.25 };

const VERTEX_SHADER = `
  attribute float value;
  uniform sampler2D colours;
  uniform float low, high, pixels, setback;
  uniform vec4 cut;
  varying vec3 colour;
  void main() {
    colour = texture2D(colours, vec2((value - low) / (high - low), 0.5)).rgb;
    gl_PointSize = max(pixels, 1.5);
    bool isCutAway = dot(cut.xyz, position) + cut.w < 0.0;
    vec4 seen = modelViewMatrix * vec4(position, 1.0) - vec4(0.0, 0.0, setback, 0.0);
    gl_Position = isCutAway ? vec4(2.0, 2.0, 2.0, 1.0) : projectionMatrix * seen;
  }`;

const FRAGMENT_SHADER = `
  uniform float pixels, relief;
  varying vec3 colour;
  void main() {
    vec2 across = 2.0 * gl_PointCoord - 1.0;
    float squared = dot(across, across);
    if (squared > 1.0 && pixels > 2.5) discard;
    float light = max(0.0, dot(vec3(across, sqrt(max(0.0, 1.0 - squared))), vec3(-0.35, -0.5, 0.79)));
    vec3 lit = colour * (0.66 + 0.46 * light) + 0.16 * pow(light, 12.0);
    // Shading a ball of a few pixels only makes moire.
    gl_FragColor = vec4(mix(colour, lit, relief * smoothstep(1.5, 5.0, pixels)), 1.0);
  }`;

/** Each particle is one point, shaded as a ball. */
export class Particles {
  readonly object: Points<BufferGeometry, ShaderMaterial>;
  readonly #diameter: number;

  constructor(spacing: number, dimensions: 2 | 3) {
    this.#diameter = spacing * DIAMETER[dimensions];
    const uniforms = {
      colours: { value: FLUID_COLOURS.texture },
      low: { value: 0 },
      high: { value: 1 },
      pixels: { value: 1 },
      // A ball is drawn as a flat disc, whose edge would show through a shell that is seen at a slant.
      setback: { value: dimensions === 3 ? this.#diameter : 0 },
      relief: { value: dimensions === 3 ? 1 : 0.3 },
      cut: { value: new Vector4() },
    };
    const material = new ShaderMaterial({ uniforms, vertexShader: VERTEX_SHADER, fragmentShader: FRAGMENT_SHADER });
    this.object = new Points(new BufferGeometry(), material);
    this.object.frustumCulled = false;
  }

  show(particles: NonNullable<Frame['particles']>, { field }: Colouring): void {
    const [points, values] = [expand(particles.points), expand(particles.fields[field.name])];
    if (!(this.object.geometry.attributes.value?.count >= values.length)) this.#reserve(Math.ceil(1.1 * values.length));
    const { geometry, material } = this.object;
    for (const [name, array] of Object.entries({ position: points, value: values })) {
      (geometry.attributes[name] as BufferAttribute).set(array).needsUpdate = true;
    }
    geometry.setDrawRange(0, values.length);
    material.uniforms.low.value = field.low;
    material.uniforms.high.value = field.high;
  }

  /** A particle is cut away whole, by its centre. */
  prepare(pixelsPerMetre: number, { normal, constant }: Plane): void {
    const { pixels, cut } = this.object.material.uniforms;
    pixels.value = this.#diameter * pixelsPerMetre;
    cut.value.set(normal.x, normal.y, normal.z, constant);
  }

  #reserve(count: number): void {
    const attribute = (size: number): BufferAttribute =>
      new BufferAttribute(new Float32Array(size * count), size).setUsage(DynamicDrawUsage);
    this.object.geometry.dispose();
    this.object.geometry = new BufferGeometry()
      .setAttribute('position', attribute(3))
      .setAttribute('value', attribute(1));
  }
}
