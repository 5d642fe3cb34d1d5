import { Setting } from '../layout';
import { address } from '../memory';
import { Extra } from './layout';

// @inline
export function extraOf(particle: i32): usize {
  return address(Setting.Extras) + particle * Extra.Size;
}

// @inline
export function nextExtraOf(particle: i32): usize {
  return address(Setting.NextExtras) + particle * Extra.Size;
}
