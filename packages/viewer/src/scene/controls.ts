import type { Object3D, Plane } from 'three';
import type { FieldRange, Scene } from '../data.ts';
import { button, element, input, menu } from '../dom.ts';
import { readable } from '../numbers.ts';
import type { Colouring, ColourMap } from './colours.ts';

export const labelled = (text: string, ...controls: HTMLElement[]): HTMLElement =>
  element('div', { class: 'control' }, element('span', {}, text), ...controls);

export const numberInput = (name: string, onChange: (value?: number) => void): HTMLInputElement =>
  input(name, { type: 'number', step: 'any' }, ({ valueAsNumber }) =>
    onChange(Number.isFinite(valueAsNumber) ? valueAsNumber : undefined),
  );

export function visibilityControl(name: string, object: Object3D, onChange: () => void): HTMLElement {
  const box = input(`Show ${name}`, { type: 'checkbox', checked: '' }, ({ checked }) => {
    object.visible = checked;
    onChange();
  });
  return element('label', {}, box, name);
}

/** The user chooses here the field that colours the fluid or the structures, and its range. */
export class ColourControl {
  readonly menu: HTMLElement;
  readonly range: HTMLElement;
  readonly #map: ColourMap;
  readonly #limits: readonly HTMLInputElement[];
  readonly #unit = element('span');
  #index = 0;

  constructor(owner: string, fields: readonly FieldRange[], map: ColourMap, onChange: () => void) {
    this.#map = map;
    this.#limits = ['from', 'to'].map((end) => numberInput(`${owner} colours ${end}`, onChange));
    const names = fields.map(({ name }) => name);
    const choice = menu(`${owner} colour`, names, (index) => {
      this.#index = index;
      for (const limit of this.#limits) limit.value = '';
      onChange();
    });
    this.menu = labelled(owner, choice);
    this.range = labelled(`${owner} colours`, this.#limits[0], element('span', {}, 'to'), this.#limits[1], this.#unit);
  }

  colouring(fields: readonly FieldRange[]): Colouring {
    const field = fields[this.#index];
    const [low, high] = [field.low, field.high].map((automatic, k) => {
      this.#limits[k].placeholder = readable(automatic, 3);
      return this.#limits[k].value === '' ? automatic : this.#limits[k].valueAsNumber;
    });
    this.#unit.textContent = field.unit;
    return { map: this.#map, field: high > low ? { ...field, low, high } : field };
  }
}

/** The cutting plane lies across one axis. It first takes away the side that faces the 3D view. */
export class CutControl {
  readonly node: HTMLElement;
  readonly #slider: HTMLInputElement;
  readonly #flip: HTMLElement;
  #axis = -1;
  #side = 1;

  constructor(onChange: () => void) {
    this.#slider = input('Position of the cut', { type: 'range', min: 0, max: 200, value: 100 }, onChange);
    this.#flip = button('Flip', 'Keep the other side', () => {
      this.#side *= -1;
      onChange();
    });
    const axes = menu('Cut', ['none', 'x', 'y', 'z'], (index) => {
      this.#axis = index - 1;
      this.#side = this.#axis === 1 ? 1 : -1;
      onChange();
    });
    this.node = labelled('Cut', axes, this.#slider, this.#flip);
  }

  /** Moves the plane, and says where it is. */
  apply(plane: Plane, { bounds: { min, max }, origin }: Scene): string[] {
    const axis = this.#axis;
    this.#slider.hidden = this.#flip.hidden = axis < 0;
    plane.normal.set(0, 0, 0);
    plane.constant = 1;
    if (axis < 0) return [];
    const at = min[axis] + ((max[axis] - min[axis]) * this.#slider.valueAsNumber) / 200;
    plane.normal.setComponent(axis, this.#side);
    plane.constant = -this.#side * at;
    const decimals = Math.max(0, Math.min(12, 2 - Math.floor(Math.log10(max[axis] - min[axis] || 1))));
    return [`cut at ${'xyz'[axis]} = ${(at + origin[axis]).toFixed(decimals)} m`];
  }
}
