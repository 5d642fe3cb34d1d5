export { addCongruent, mirror } from './congruent';
export { addBorder, addCell, eliminate, pushBorder } from './front';
export { backward, forward } from './substitution';
