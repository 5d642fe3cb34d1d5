import { AmbientLight, DirectionalLight, LinearSRGBColorSpace, Plane, WebGLRenderer, Scene as World } from 'three';
import type { Frame, Marker, Scene, Shape } from '../data.ts';
import { element } from '../dom.ts';
import { type Annotations, annotate } from './annotations.ts';
import { type Body, createBody } from './bodies.ts';
import { Camera } from './camera.ts';
import type { Colouring } from './colours.ts';
import { drawMarkers } from './markers.ts';
import { Particles } from './particles.ts';
import type { Pen } from './pen.ts';

/** A saved picture is at least this many pixels wide. */
const PICTURE_WIDTH = 2000;

/** These settings say how a frame is drawn. */
export interface Look {
  readonly fluid?: Colouring;
  readonly structure?: Colouring;
  /** Multiplies the displacement of structures. */
  readonly factor: number;
  readonly annotations: Annotations;
}

/** The stage holds the WebGL canvas and the annotations over it. It draws only when something has changed. */
export class Stage {
  readonly node: HTMLElement;
  readonly camera: Camera;
  /** What lies on its negative side is not drawn. */
  readonly cut = new Plane();
  readonly particles?: Particles;
  readonly bodies: readonly Body[];
  readonly #renderer: WebGLRenderer;
  readonly #world = new World();
  readonly #pen = element('canvas', { class: 'annotations' }).getContext('2d') as Pen;
  readonly #markers: readonly Marker[];
  #annotations?: Annotations;
  #drawn?: Promise<void>;

  /** Gives no stage where the browser has no WebGL 2. */
  static open(scene: Scene, shapes: readonly Shape[]): Stage | undefined {
    const canvas = element('canvas', { role: 'img', 'aria-label': 'The scene' });
    const context = canvas.getContext('webgl2', { antialias: true, alpha: false, preserveDrawingBuffer: true });
    return context ? new Stage(new WebGLRenderer({ canvas, context }), scene, shapes) : undefined;
  }

  private constructor(renderer: WebGLRenderer, { dimensions, spacing, markers }: Scene, shapes: readonly Shape[]) {
    const canvas = renderer.domElement;
    this.#renderer = Object.assign(renderer, { outputColorSpace: LinearSRGBColorSpace, localClippingEnabled: true });
    this.#markers = markers;
    this.node = element('div', { class: 'stage' }, canvas, this.#pen.canvas);
    this.camera = new Camera(canvas, dimensions, () => this.redraw());
    this.bodies = shapes.map((shape) => createBody(shape, { dimensions, cut: this.cut, showsRest: spacing === 0 }));
    this.particles = spacing > 0 ? new Particles(spacing, dimensions) : undefined;
    // A surface that faces the eye has exactly the colour of its bar.
    const headlight = new DirectionalLight('white', 0.22 * Math.PI);
    headlight.position.set(0, 0, 1);
    this.camera.lens.add(headlight, headlight.target);
    this.#world.add(this.camera.lens, new AmbientLight('white', 0.78 * Math.PI));
    for (const part of [this.particles, ...this.bodies]) if (part) this.#world.add(part.object);
    new ResizeObserver(() => this.redraw()).observe(this.node);
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
  }

  show(frame: Frame, { fluid, structure, factor, annotations }: Look): Promise<void> {
    if (frame.particles && fluid) this.particles?.show(frame.particles, fluid);
    for (const [k, body] of this.bodies.entries()) body.show(frame.shapes[k], factor, structure);
    this.#annotations = annotations;
    return this.redraw();
  }

  redraw(): Promise<void> {
    this.#drawn ??= new Promise(requestAnimationFrame).then(() => {
      this.#drawn = undefined;
      this.#draw(Math.min(2, devicePixelRatio));
    });
    return this.#drawn;
  }

  /** Returns a picture of the scene as it stands, sharp enough for a slide. */
  picture(): Promise<Blob | null> {
    this.#draw(Math.max(2, Math.ceil(PICTURE_WIDTH / this.node.clientWidth)));
    const { width, height } = this.#pen.canvas;
    const sheet = element('canvas', { width, height });
    for (const layer of [this.#renderer.domElement, this.#pen.canvas]) sheet.getContext('2d')?.drawImage(layer, 0, 0);
    void this.redraw();
    return new Promise((resolve) => sheet.toBlob(resolve));
  }

  #draw(ratio: number): void {
    const { clientWidth: width, clientHeight: height } = this.node;
    if (!this.#annotations || width * height === 0) return;
    const pixels = { width: Math.floor(width * ratio), height: Math.floor(height * ratio) };
    if (pixels.width !== this.#pen.canvas.width || pixels.height !== this.#pen.canvas.height) {
      this.#renderer.setDrawingBufferSize(width, height, ratio);
      Object.assign(this.#pen.canvas, pixels);
    }
    this.camera.resize(width, height);
    this.particles?.prepare(ratio * this.camera.pixelsPerMetre, this.cut);
    this.#renderer.setClearColor('white');
    this.#renderer.render(this.#world, this.camera.lens);
    this.#pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    this.#pen.clearRect(0, 0, width, height);
    drawMarkers(this.#pen, this.camera, this.#markers);
    annotate(this.#pen, this.camera, this.#annotations);
  }
}
