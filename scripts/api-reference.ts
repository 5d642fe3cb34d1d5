// Makes the API reference from the doc comments of the source, with one page for each entry.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  Application,
  DeclarationReflection,
  ParameterReflection,
  type ProjectReflection,
  ReflectionKind,
  type TypeDocOptions,
} from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { type Entry, ROOT } from './entries.ts';
import { type Files, readFiles } from './generated-files.ts';

/** Tables keep the pages short. Without links to the source, a page changes only when the API or its comments do. */
const OPTIONS: TypeDocOptions & PluginOptions = {
  plugin: ['typedoc-plugin-markdown'],
  tsconfig: join(ROOT, 'tsconfig.json'),
  name: 'API reference',
  router: 'module',
  readme: 'none',
  logLevel: 'Warn',
  disableSources: true,
  skipErrorChecking: true,
  excludeExternals: true,
  excludePrivate: true,
  validation: { notExported: false },
  groupOrder: ['Functions', 'Variables', 'Classes', 'Interfaces', '*'],
  sort: ['source-order'],
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  propertyMembersFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
};

function tidy(project: ProjectReflection): void {
  // typedoc names a module after its path, such as `coupler/src`, and a page after its module.
  for (const module of project.children ?? []) module.name = module.name.split('/')[0];
  const all = Object.values(project.reflections);
  for (const parameter of all.filter((it) => it instanceof ParameterReflection)) {
    if (parameter.name !== '__namedParameters') continue;
    const type = parameter.type?.type === 'reference' ? parameter.type.name : 'options';
    parameter.name = type[0].toLowerCase() + type.slice(1);
  }
  // An inherited member is described once, in its own type, unless no entry exports that type.
  const exported = new Set(project.getReflectionsByKind(ReflectionKind.ClassOrInterface).map(({ name }) => name));
  const isRepeated = (member: object): boolean =>
    member instanceof DeclarationReflection &&
    member.inheritedFrom !== undefined &&
    (exported.has(member.inheritedFrom.name.split('.')[0]) || member.kindOf(ReflectionKind.Constructor));
  for (const type of all.filter((it) => it instanceof DeclarationReflection)) {
    for (const group of type.groups ?? []) group.children = group.children.filter((member) => !isRepeated(member));
    type.groups = type.groups?.filter(({ children }) => children.length > 0);
    for (const member of type.children?.filter(isRepeated) ?? []) project.removeReflection(member);
  }
}

/** The code block of a signature already shows these sections, so they stay only where they have a description. */
function compact(page: string): string {
  const repeatsSignature = (section: string): boolean =>
    /^#+ (Type )?Parameters\n/.test(section)
      ? !section.includes('| Description |')
      : /^#+ (Returns|Inherited from|Overrides)\n\n(.+|```ts\n[^`]*```)\s*$/.test(section);
  return page
    .replace(/^\*\*\*\n\n/gm, '')
    .replace(/ +$/gm, '')
    .split(/^(?=#+ )/m)
    .filter((section) => !repeatsSignature(section))
    .join('');
}

function indexPage(entries: readonly Entry[]): string {
  const links = entries.map(({ name, specifier }) => `- [\`${specifier}\`](${name}.md)\n`).join('');
  return `# API reference\n\nEach entry of the package has one page. \`npm run docs:api\` makes them from the source.\n\n${links}`;
}

export async function apiReference(entries: readonly Entry[]): Promise<Files> {
  const out = mkdtempSync(join(tmpdir(), 'hydroflex-reference-'));
  try {
    const entryPoints = entries.map(({ source }) => join(ROOT, source));
    const app = await Application.bootstrapWithPlugins({ ...OPTIONS, entryPoints, out });
    const project = await app.convert();
    if (!project) throw new Error('typedoc cannot read the source');
    tidy(project);
    await app.generateOutputs(project);
    if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new Error('typedoc has found faults; see above');
    const written = readFiles(out);
    const pages = entries.map(({ name, specifier }): [string, string] => {
      const page = written.get(`${name}.md`);
      if (page === undefined) throw new Error(`typedoc wrote no page for ${specifier}`);
      return [`${name}.md`, `${compact(page.replace(/^# .*/, `# \`${specifier}\``)).trimEnd()}\n`];
    });
    return new Map([['README.md', indexPage(entries)], ...pages]);
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
