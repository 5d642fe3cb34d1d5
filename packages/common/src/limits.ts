/** Past one of these, input is refused before anything is allocated. docs/reference/limits.md lists them. */
export const LIMITS = {
  caseBytes: 2 ** 20,
  tableBytes: 64 * 2 ** 20,
  tableRows: 2e6,
  tableColumns: 10_000,
  meshBytes: 1e9,
  yamlDepth: 32,
  yamlAliases: 1000,
  expressionLength: 2000,
  expressionDepth: 40,
  nameLength: 200,
  problems: 1000,
  threads: 256,
  windows: 1e10,
  probeRows: 1e7,
  frames: 1e5,
} as const;
