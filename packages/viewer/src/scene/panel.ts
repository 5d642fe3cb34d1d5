import type { Frame, RunPage, Scene, Shape } from '../data.ts';
import { button, element, onKey } from '../dom.ts';
import { readable } from '../numbers.ts';
import { VIEWS, type View } from './camera.ts';
import { FLUID_COLOURS, STRUCTURE_COLOURS } from './colours.ts';
import { ColourControl, CutControl, labelled, numberInput, visibilityControl } from './controls.ts';
import { automaticFactor, boundsOfModes, boundsWith } from './deformation.ts';
import { Stage } from './stage.ts';

const NO_WEBGL = 'This browser offers no WebGL 2, so the scene cannot be drawn. The charts and figures still work.';

/** The panel holds the scene and its toolbar. */
export class ScenePanel {
  readonly node = element('section', { class: 'card scene' });
  readonly #page: RunPage;
  readonly #shapes: readonly Shape[];
  readonly #stage?: Stage;
  readonly #fluid?: ColourControl;
  readonly #structure?: ColourControl;
  readonly #cut = new CutControl(() => this.#paint());
  readonly #factor = numberInput('Deformation factor', () => this.#paint());
  readonly #trouble = element('p', { class: 'notice bad', hidden: '' });
  #scene: Scene;
  #shown?: { frame: Frame; caption: string };
  #amplitude = 1;

  constructor(page: RunPage, scene: Scene, shapes: readonly Shape[]) {
    this.#page = page;
    this.#scene = scene;
    this.#shapes = shapes;
    this.#stage = Stage.open(scene, shapes);
    const repaint = (): unknown => this.#paint();
    const { fluidFields, structureFields } = scene;
    if (fluidFields.length > 0) this.#fluid = new ColourControl('Fluid', fluidFields, FLUID_COLOURS, repaint);
    if (structureFields.length > 0)
      this.#structure = new ColourControl('Structure', structureFields, STRUCTURE_COLOURS, repaint);
    if (this.#stage) this.node.append(this.#toolbar(this.#stage), this.#stage.node, this.#trouble);
    else this.node.append(element('p', { class: 'absent' }, NO_WEBGL));
  }

  get canDraw(): boolean {
    return this.#stage !== undefined;
  }

  update(scene: Scene): void {
    this.#scene = scene;
  }

  /** Draws a frame once it has loaded, or says why it has not. */
  async show(loading: Promise<Frame> | undefined, caption: string): Promise<void> {
    try {
      const [frame, isFirst] = [await loading, !this.#shown];
      this.#shown = frame && { frame, caption };
      this.#trouble.hidden = true;
      if (isFirst) this.#look(this.#scene.dimensions === 2 ? 'Front' : '3D');
      await this.#paint();
    } catch (error) {
      Object.assign(this.#trouble, { hidden: false, textContent: (error as Error).message });
    }
  }

  swing(amplitude: number): void {
    this.#amplitude = amplitude;
    void this.#paint();
  }

  /** For a mode the user's factor multiplies the automatic one, since a mode has no true size. */
  #magnification(): number {
    const automatic = automaticFactor(this.#page.kind, this.#scene);
    const unit = this.#page.kind === 'modal' ? automatic : 1;
    this.#factor.placeholder = readable(automatic / unit);
    return this.#factor.value === '' ? automatic : unit * this.#factor.valueAsNumber;
  }

  #look(view: View): void {
    if (!this.#stage || !this.#shown) return;
    const factor = this.#magnification();
    const bounds =
      this.#page.kind === 'modal'
        ? boundsOfModes(this.#scene, factor)
        : boundsWith(this.#scene, this.#shapes, this.#shown.frame, factor);
    this.#stage.camera.look(view, bounds);
    void this.#stage.redraw();
  }

  async #paint(): Promise<void> {
    if (!this.#stage || !this.#shown) return;
    const fluid = this.#fluid?.colouring(this.#scene.fluidFields);
    const structure = this.#structure?.colouring(this.#scene.structureFields);
    const factor = this.#magnification();
    const magnified = factor !== 1 && this.#page.kind !== 'modal' ? [`deformation × ${readable(factor)}`] : [];
    const annotations = {
      caption: this.#shown.caption,
      remarks: [...magnified, ...this.#cut.apply(this.#stage.cut, this.#scene)],
      colourings: [fluid, structure].filter((colouring) => colouring !== undefined),
    };
    await this.#stage.show(this.#shown.frame, { fluid, structure, factor: factor * this.#amplitude, annotations });
  }

  async #savePicture(stage: Stage): Promise<void> {
    const picture = await stage.picture();
    if (!picture) return;
    const name = `${this.#page.title} ${this.#shown?.caption ?? ''}`.trim().replace(/[^\p{L}\p{N}.]+/gu, '-');
    element('a', { href: URL.createObjectURL(picture), download: `${name}.png` }).click();
  }

  #toolbar(stage: Stage): HTMLElement {
    const is3D = this.#scene.dimensions === 3;
    const views = is3D ? (Object.keys(VIEWS) as View[]) : (['Front'] as const);
    const buttons = views.map((view, k) => button(is3D ? view : 'Fit', `Key ${k + 1}`, () => this.#look(view)));
    onKey(({ key }) => {
      buttons[Number(key) - 1]?.click();
      return false;
    });
    const redraw = (): unknown => stage.redraw();
    const parts = [
      stage.particles && visibilityControl('fluid', stage.particles.object, redraw),
      ...stage.bodies.map(({ object }, k) => visibilityControl(this.#shapes[k].name, object, redraw)),
    ];
    const options = element(
      'div',
      { class: 'card' },
      this.#fluid?.range,
      this.#structure?.range,
      this.#structure && labelled('Deformation ×', this.#factor),
      labelled('Show', element('div', { class: 'parts' }, ...parts)),
    );
    const display = element('details', {}, element('summary', {}, 'Display'), options);
    stage.node.addEventListener('pointerdown', () => display.removeAttribute('open'));
    const save = button('Save PNG', 'Save the scene as a picture', () => this.#savePicture(stage));
    return element(
      'div',
      { class: 'toolbar' },
      this.#fluid?.menu,
      this.#structure?.menu,
      is3D && this.#cut.node,
      element('div', { class: 'actions' }, element('div', { class: 'views' }, ...buttons), display, save),
    );
  }
}
