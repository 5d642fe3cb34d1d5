import { formatCount, formatDuration, formatNumber, formatPoint } from '@hydroflex/common/format';
import { PROBES_FILE } from '@hydroflex/results/probe-log';
import type { StoredCase, Summary } from '@hydroflex/results/summary';
import type { Badge, Fact, ProbeTable, RunPage } from '@hydroflex/viewer';
import { Document, isScalar, visit } from 'yaml';
import { type Rows, readRows } from './probe-table.ts';
import { formatPeakMemory, formatProcessors, sampleNotes } from './ranks-text.ts';
import { within } from './run-files.ts';

/** The case as YAML, with short lists and maps on one line. */
export function caseText(data: StoredCase): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Collection(_key, node): void {
      node.flow = JSON.stringify(node).length < 72 || node.items.every(isScalar);
    },
  });
  return document.toString({ lineWidth: 0 });
}

export function subtitleOf(
  { analysis, dimensions, fluid, structures, bodies = [] }: StoredCase,
  particles: number,
): string {
  const listed = (kind: string, named: readonly { name: string }[]): string | false =>
    named.length > 3
      ? `${kind}: ${named.length}`
      : named.length > 0 && `${kind}: ${named.map(({ name }) => name).join(', ')}`;
  const parts = [
    `${dimensions}D ${analysis.type} analysis`,
    fluid && `${formatCount(particles, 'particle')}, ${formatNumber(1000 * fluid.spacing)} mm apart`,
    listed(structures.length > 1 ? 'structures' : 'structure', structures),
    listed(bodies.length > 1 ? 'bodies' : 'body', bodies),
  ];
  return parts.filter(Boolean).join(' · ');
}

function tableOf({ case: { probes }, columns }: Summary, rows: Rows): ProbeTable {
  const all = columns.map((column, k) => ({ ...column, values: rows.columns[k + 1] }));
  // A column belongs to the probe of exactly its name, if there is one. Otherwise its ending is a component.
  const ownerOf = (column: string): string =>
    probes.some(({ name }) => name === column) ? column : column.slice(0, column.lastIndexOf('.'));
  const groups = probes.flatMap(({ name, type }) => {
    const own = all.filter((column) => ownerOf(column.name) === name);
    return [...new Set(own.map(({ unit }) => unit))].map((unit) => ({
      name,
      meaning: type,
      unit,
      columns: own.filter((column) => column.unit === unit),
    }));
  });
  return { times: rows.columns[0], probes: groups };
}

function soundFacts({ soundSpeed, soundSpeedRaises, largestMach, largestCompression }: Summary): (Fact | false)[] {
  const first = soundSpeedRaises?.[0];
  const raised = first ? `, raised from ${formatNumber(first.from)} m/s, first at ${formatNumber(first.time)} s` : '';
  return [
    typeof soundSpeed === 'number' && ['sound speed', `${formatNumber(soundSpeed)} m/s${raised}`],
    typeof largestMach === 'number' && ['largest Mach number', formatNumber(largestMach, 2)],
    typeof largestCompression === 'number' && ['largest compression', `${formatNumber(100 * largestCompression, 2)}%`],
  ];
}

function factsOf(summary: Summary, time: number): Fact[] {
  const { schedule, particles, steps, wallSeconds, status, domain } = summary;
  const structures = (summary.structures ?? []) as { name: string; elements?: number; unknowns?: number }[];
  const isOver = status !== 'running';
  const speed = `${formatNumber(summary.particleStepsPerSecond / 1e6, 3)} million particle steps a second`;
  const facts: (Fact | false | undefined)[] = [
    schedule && ['simulated', `${formatNumber(time, 6)} s of ${formatNumber(schedule.end, 6)} s`],
    isOver &&
      steps > 0 && [
        'steps',
        formatCount(steps, 'step') + (schedule ? ` of up to ${formatNumber(schedule.step)} s` : ''),
      ],
    particles > 0 && [
      'fluid',
      formatCount(particles, 'particle') + (isOver ? `, ${summary.escapedParticles} escaped` : ''),
    ],
    ...soundFacts(summary),
    domain && ['domain', `${formatPoint(domain.min)} to ${formatPoint(domain.max)} m`],
    ...structures.map(
      ({ name, elements, unknowns = 0 }): Fact => [
        'structure',
        elements ? `${name}: ${formatCount(elements, 'element')}, ${formatCount(unknowns, 'unknown')}` : name,
      ],
    ),
    isOver && ['computing', `${formatDuration(wallSeconds)} on ${formatProcessors(summary)}`],
    isOver && particles > 0 && steps > 0 && ['speed', speed],
    isOver && ['memory', formatPeakMemory(summary)],
  ];
  return facts.filter((fact) => !!fact);
}

function badgeOf({ status, schedule }: Summary, time: number, isAlive: boolean): Badge {
  const percentage = schedule ? ` ${Math.floor((100 * time) / schedule.end + 1e-9)}%` : '';
  if (status === 'completed') return { text: status, tone: 'good' };
  if (status === 'running' && isAlive) return { text: status + percentage, tone: 'busy' };
  const text = (status === 'running' ? 'cut off' : status) + (percentage && ` at${percentage}`);
  return { text, tone: status === 'failed' ? 'bad' : 'plain' };
}

/** A summary of version 0.1.0 counts the escaped particles, but has no warning of them. */
function warningsOf({ warnings, escapedParticles }: Summary): readonly string[] {
  if (escapedParticles === 0 || warnings.some((warning) => warning.includes('left the domain'))) return warnings;
  return [...warnings, `${formatCount(escapedParticles, 'particle')} left the domain`];
}

/** All of a run's page but its scene. `isAlive` tells a run that goes on from one that was killed. */
export function runPage(folder: string, summary: Summary, isAlive = false): RunPage {
  const rows = readRows(within(folder, PROBES_FILE), summary.columns.length + 1);
  const isOver = summary.status !== 'running';
  const time = isOver ? summary.time : (rows.columns[0].at(-1) ?? 0);
  const thinned = `The charts show ${formatCount(rows.columns[0].length, 'row')} of ${PROBES_FILE}, which has ${formatCount(rows.total, 'row')}. Every peak is kept.`;
  const noFrames = 'There is no scene, because the case asks for no frames (output.frameInterval is 0).';
  return {
    kind: summary.case.analysis.type,
    identity: '',
    title: summary.name,
    subtitle: subtitleOf(summary.case, summary.particles),
    version: summary.version,
    badge: badgeOf(summary, time, isAlive),
    opensAtEnd: summary.case.analysis.type !== 'modal' && (summary.status !== 'completed' || !summary.schedule),
    error: summary.error,
    warnings: warningsOf(summary),
    notes: [
      ...sampleNotes(summary),
      ...(rows.total > rows.columns[0].length ? [thinned] : []),
      ...(summary.case.output?.frameInterval === 0 && summary.frameTimes.length === 0 ? [noFrames] : []),
    ],
    facts: factsOf(summary, time),
    phaseSeconds: isOver ? Object.entries(summary.phaseSeconds).filter(([, seconds]) => seconds > 0) : [],
    frequencies: summary.frequencies ?? [],
    caseText: caseText(summary.case),
    table: tableOf(summary, rows),
  };
}
