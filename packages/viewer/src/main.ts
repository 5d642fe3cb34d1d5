import type { Content } from './data.ts';
import { readEmbedded } from './frame-source.ts';
import { showComparisons } from './pages/comparison.ts';
import { showRun } from './pages/run.ts';

const { page, shapes, served } = readEmbedded<Content>('content');
const root = document.querySelector('main') as HTMLElement;
if (page.kind === 'comparison') showComparisons(root, page);
else showRun(root, page, shapes, served);
