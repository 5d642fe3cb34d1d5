import { Box3, MOUSE, OrthographicCamera, TOUCH, Vector2, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Bounds, Triple } from '../data.ts';

/** Each view places the eye relative to the middle of the scene. z is up. */
export const VIEWS = {
  '3D': [0.5, -1, 0.42],
  Front: [0, -1, 0],
  Side: [1, 0, 0],
  Top: [0, -1e-5, 1],
} as const satisfies Record<string, Triple>;

export type View = keyof typeof VIEWS;

/** These CSS pixels are kept free for the caption and the colour bars. */
const MARGIN = { top: 44, bottom: 84, side: 24 };

/** The projection is parallel, so lengths can be compared anywhere in the picture. The mouse turns it. */
export class Camera {
  readonly lens = new OrthographicCamera();
  readonly #controls: OrbitControls;
  readonly #box = new Box3();
  readonly #size = new Vector2(1, 1);
  /** The scene had this width and height, in m, when the view was chosen. */
  readonly #extent = new Vector2(1, 1);

  constructor(canvas: HTMLElement, dimensions: 2 | 3, onChange: () => void) {
    this.lens.up.set(0, 0, 1);
    this.#controls = new OrbitControls(this.lens, canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.addEventListener('change', onChange);
    if (dimensions === 2) {
      this.#controls.enableRotate = false;
      this.#controls.mouseButtons.LEFT = MOUSE.PAN;
      this.#controls.touches.ONE = TOUCH.PAN;
    }
    // A finger that moves up or down still scrolls the page.
    canvas.style.touchAction = 'pan-y';
  }

  get pixelsPerMetre(): number {
    return (this.lens.zoom * this.#size.x) / (this.lens.right - this.lens.left);
  }

  look(view: View, { min, max }: Bounds): void {
    this.#box.set(new Vector3(...min), new Vector3(...max));
    const reach = this.#box.getSize(new Vector3()).length() || 1;
    const middle = this.#box.getCenter(this.#controls.target);
    this.lens.position
      .set(...(VIEWS[view] as Triple))
      .setLength(10 * reach)
      .add(middle);
    Object.assign(this.lens, { zoom: 1, near: 0, far: 20 * reach });
    this.#controls.update();
    this.lens.updateMatrixWorld();
    const seen = this.#box.clone().applyMatrix4(this.lens.matrixWorldInverse).getSize(new Vector3());
    this.#extent.set(seen.x, seen.y).max(new Vector2(0.05 * reach, 0.05 * reach));
    this.resize(this.#size.x, this.#size.y);
  }

  resize(width: number, height: number): void {
    this.#size.set(width, height);
    const room = new Vector2(width - 2 * MARGIN.side, height - MARGIN.top - MARGIN.bottom).max(new Vector2(1, 1));
    const metresPerPixel = Math.max(this.#extent.x / room.x, this.#extent.y / room.y);
    const lift = (MARGIN.bottom - MARGIN.top) / 2;
    this.lens.right = (metresPerPixel * width) / 2;
    this.lens.left = -this.lens.right;
    this.lens.top = metresPerPixel * (height / 2 - lift);
    this.lens.bottom = -metresPerPixel * (height / 2 + lift);
    this.lens.updateProjectionMatrix();
  }

  /** Returns where a point is in the picture, in CSS pixels from its top left. */
  project(point: Triple): Vector2 {
    const { x, y } = new Vector3(...point).project(this.lens);
    return new Vector2((1 + x) / 2, (1 - y) / 2).multiply(this.#size);
  }

  /** Projects a direction. The result is shorter than 1 where it points out of the screen. */
  foreshorten(direction: Triple): Vector2 {
    const { x, y } = new Vector3(...direction).transformDirection(this.lens.matrixWorldInverse);
    return new Vector2(x, -y);
  }
}
