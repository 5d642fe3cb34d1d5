// AssemblyScript: opens the mirror image kernels to images.test.ts.

import { splat, vector } from '../../../geometry/kernels/vector';
import { images } from '../../kernels/scratch';
import { findContacts } from '../../kernels/walls/contacts';
import { areBehind, areVisible, formMirrorImages, imagesEnd, isSquare } from '../../kernels/walls/images';
import { Image } from '../../kernels/walls/layout';

export { updateNormals } from '../../../geometry/kernels/body';
export { refit } from '../../../geometry/kernels/tree';
export { useScratch } from '../../kernels/scratch';
export { markFeatureEdges } from '../../kernels/walls/feature-edges';

/** Forms the images of a point, and returns their number. The first is the point itself. */
export function reflectPoint(body: usize, contacts: usize, x: f32, y: f32, z: f32, reach: f32): i32 {
  formMirrorImages(contacts, findContacts(body, 1, vector(x, y, z), reach, contacts), vector(x, y, z), reach);
  return i32(imagesEnd - images) / Image.Size;
}

/** From the point. */
export function centreOf(image: i32, axis: i32): f32 {
  return load<f32>(images + image * Image.Size + 4 * axis, Image.Centre);
}

/** Whether an image counts for a neighbour at this offset from the point. */
export function counts(image: i32, x: f32, y: f32, z: f32): bool {
  if (isSquare && image > 0) return !v128.any_true(areBehind(splat(x), splat(y), splat(z)));
  return v128.any_true(areVisible(images + image * Image.Size, splat(x), splat(y), splat(z), i32x4.splat(-1)));
}
