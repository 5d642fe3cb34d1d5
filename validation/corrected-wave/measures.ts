export { default } from '../standing-wave/measures.ts';
