export type Child = Node | string | false | undefined;

/** Creates an element. Strings among its children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string | number>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  fill(node, ...children);
  return node;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function button(content: Child, title: string, onClick: () => void): HTMLButtonElement {
  const node = element('button', { type: 'button', title }, content);
  node.addEventListener('click', onClick);
  return node;
}

export function menu(name: string, options: readonly string[], onChange: (index: number) => void): HTMLSelectElement {
  const node = element('select', { 'aria-label': name }, ...options.map((text) => element('option', {}, text)));
  node.addEventListener('change', () => onChange(node.selectedIndex));
  return node;
}

export function input(
  name: string,
  attributes: Readonly<Record<string, string | number>>,
  onInput: (node: HTMLInputElement) => void,
): HTMLInputElement {
  const node = element('input', { 'aria-label': name, ...attributes });
  node.addEventListener('input', () => onInput(node));
  return node;
}

/** Calls `action` for a key pressed anywhere, unless the control that has the focus needs that key itself. */
export function onKey(action: (event: KeyboardEvent) => boolean): void {
  document.addEventListener('keydown', (event) => {
    const owners = event.key === ' ' ? 'button, summary, select, [type=checkbox]' : 'select, pre, input:not(.timeline)';
    if (event.ctrlKey || event.metaKey || event.altKey || (event.target as Element).matches?.(owners)) return;
    if (action(event)) event.preventDefault();
  });
}

export const FONT = 'system-ui, -apple-system, "Segoe UI", Roboto, Arial, sans-serif';
export const INK = '#1c2733';
export const FAINT_INK = '#5b6876';
