import { unpack } from 'msgpackr/unpack';
import type { Frame, RunPage, Values } from './data.ts';

/** Frames are kept until they fill this many bytes. */
const CACHE_BYTES = 400e6;
const RECONNECT_DELAY = 2000;

export function readEmbedded<T>(id: string): T {
  const text = atob(document.getElementById(id)?.textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return unpack(bytes);
}

export function expand(values: Values): Float32Array {
  if (values instanceof Float32Array) return values;
  const { steps, low, high } = values;
  const expanded = new Float32Array(steps.length);
  low.forEach((least, component) => {
    const step = (high[component] - least) / 65535;
    for (let k = component; k < steps.length; k += low.length) expanded[k] = least + step * steps[k];
  });
  return expanded;
}

/** `time` tells a frame from the one that a resumed run has put in its place. */
export type FrameLoader = (index: number, time: number) => Promise<Frame>;

export const embeddedFrames: FrameLoader = async (index) => readEmbedded(`frame-${index}`);

/** Fetches each frame when it is first wanted, and forgets those that were wanted longest ago. */
export function servedFrames(): FrameLoader {
  const cache = new Map<string, Promise<Frame>>();
  let largest = 1;
  const download = async (index: number): Promise<Frame> => {
    const response = await fetch(`frames/${index}`).catch(() => {
      throw new Error('This frame is not loaded, and the server has stopped.');
    });
    if (!response.ok) throw new Error(await response.text());
    const bytes = new Uint8Array(await response.arrayBuffer());
    largest = Math.max(largest, bytes.length);
    return unpack(bytes);
  };
  return (index, time) => {
    const key = `${index} ${time}`;
    const frame = cache.get(key) ?? download(index);
    frame.catch(() => cache.delete(key));
    cache.delete(key);
    cache.set(key, frame);
    for (const old of cache.keys()) if (cache.size > Math.max(4, CACHE_BYTES / largest)) cache.delete(old);
    return frame;
  };
}

/** Passes on each new state of the run. The server sends the next only once this one is acknowledged. */
export function followServer(onPage: (page: RunPage) => void, onConnection: (isOpen: boolean) => void): void {
  const socket = new WebSocket(`ws://${location.host}/live`);
  socket.binaryType = 'arraybuffer';
  socket.onopen = (): void => onConnection(true);
  socket.onmessage = ({ data }): void => {
    onPage(unpack(new Uint8Array(data)));
    socket.send('next');
  };
  socket.onclose = ({ wasClean }): void => {
    onConnection(false);
    if (!wasClean) setTimeout(() => followServer(onPage, onConnection), RECONNECT_DELAY);
  };
}
