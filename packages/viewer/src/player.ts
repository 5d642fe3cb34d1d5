import { button, element, input, menu, onKey } from './dom.ts';

const SPEEDS = [0.25, 0.5, 1, 2, 4];
/** At normal speed a run plays in this many seconds, unless that takes a frame rate outside `FRAME_RATES`. */
const DURATION = 4;
const FRAME_RATES = [8, 60];
/** One vibration of a mode takes this many seconds on the screen. */
const PERIOD = 1.6;

export interface Reel {
  /** Modes swing where they are; other frames follow one another. */
  readonly swings: boolean;
  /** Resolves once the frame is drawn. */
  show(index: number, isPlaying: boolean): Promise<void>;
  swing(amplitude: number): void;
  label(index: number): string;
}

/** The timeline under the scene shows one frame at a time, and skips those that were only scrubbed past. */
export class Player {
  readonly node: HTMLElement;
  index = 0;
  #count = 0;
  #speed = 1;
  #playing?: symbol;
  #showing?: Promise<void>;
  readonly #reel: Reel;
  readonly #toggle = button('', 'Play or pause (space)', () => this.#play(!this.#playing));
  readonly #slider = input('Frame', { type: 'range', class: 'timeline' }, (node) => this.seek(node.valueAsNumber));
  readonly #clock = element('output');

  constructor(reel: Reel) {
    this.#reel = reel;
    this.#toggle.className = 'play';
    const names = SPEEDS.map((speed) => `${speed}×`);
    const speeds = menu('Playback speed', names, (index) => {
      this.#speed = SPEEDS[index];
    });
    speeds.selectedIndex = SPEEDS.indexOf(1);
    this.node = element('div', { class: 'player' }, this.#toggle, this.#slider, this.#clock, speeds);
    this.#play(false);
    onKey(({ key, shiftKey }) => {
      const stride = shiftKey ? 10 : 1;
      const targets = { ArrowLeft: this.index - stride, ArrowRight: this.index + stride, Home: 0, End: Infinity };
      if (key === ' ') this.#play(!this.#playing);
      else if (key in targets) this.seek(targets[key as keyof typeof targets]);
      return key === ' ' || key in targets;
    });
  }

  /** Takes a new number of frames. With `follow`, a player that stood at the last frame stays at the last. */
  setCount(count: number, follow: boolean): void {
    const wasAtEnd = this.index >= this.#count - 1 && !this.#playing;
    this.#count = count;
    this.#slider.max = String(count - 1);
    void this.#go(follow && wasAtEnd ? Infinity : this.index);
  }

  seek(index: number): void {
    if (!this.#reel.swings) this.#play(false);
    void this.#go(index);
  }

  #go(index: number): Promise<void> {
    this.index = Math.max(0, Math.min(this.#count - 1, index));
    this.#slider.value = String(this.index);
    this.#clock.textContent = this.#reel.label(this.index);
    this.#slider.setAttribute('aria-valuetext', this.#clock.textContent);
    this.#showing ??= this.#catchUp();
    return this.#showing;
  }

  async #catchUp(): Promise<void> {
    this.node.setAttribute('aria-busy', 'true');
    for (let shown = -1; shown !== this.index; ) {
      shown = this.index;
      await this.#reel.show(shown, this.#playing !== undefined);
    }
    this.#showing = undefined;
    this.node.setAttribute('aria-busy', 'false');
  }

  #play(isOn: boolean): void {
    this.#playing = isOn ? Symbol() : undefined;
    this.#toggle.setAttribute('aria-label', isOn ? 'Pause' : 'Play');
    if (this.#playing) void this.#animate(this.#playing);
  }

  async #animate(turn: symbol): Promise<void> {
    let [last, phase] = [await new Promise(requestAnimationFrame), 0];
    while (this.#playing === turn) {
      const now = await new Promise(requestAnimationFrame);
      if (this.#playing !== turn) break;
      const seconds = (this.#speed * (now - last)) / 1000;
      last = now;
      if (this.#reel.swings) {
        phase += seconds / PERIOD;
        this.#reel.swing(Math.cos(2 * Math.PI * phase));
        continue;
      }
      const rate = Math.max(FRAME_RATES[0], Math.min(FRAME_RATES[1], this.#count / DURATION));
      phase += seconds * rate;
      if (phase < 1) continue;
      // A slow screen plays slowly, and skips only the frames that the chosen speed asks it to.
      const stride = Math.min(Math.floor(phase), Math.ceil((this.#speed * rate) / FRAME_RATES[1]));
      phase %= 1;
      await this.#go(this.index === this.#count - 1 ? 0 : this.index + stride);
    }
    if (this.#reel.swings) this.#reel.swing(1);
  }
}
