export { default } from '../coupling-schemes/measures.ts';
