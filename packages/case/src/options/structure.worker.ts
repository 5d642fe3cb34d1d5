// This thread holds one structure of a case.
import { createBuiltIn } from '@hydroflex/simulation/parts/structure';
import { answerCalls } from '@hydroflex/simulation/threads/answer-calls';
import { CaseFile } from '../case-file.ts';
import { builtInStructureOf, type StructureRecipe } from './structures.ts';
import { buildWalls } from './walls.ts';

await answerCalls(async ({ data, path, spec, key, midWidth }: StructureRecipe) => {
  const input = new CaseFile(data, path, (at, message) => ({ place: path, key: at, message }));
  await input.loadReaders();
  const structure = await builtInStructureOf(spec, key, { input, walls: buildWalls(input), fills: [], midWidth });
  input.settle();
  return createBuiltIn(structure, data.time?.end);
});
