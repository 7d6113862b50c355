import {
  formatBandwidth,
  formatSpeed,
  formatTime,
  type GraphNode,
  type Platform,
  type PlatformGraph,
  type ZoneSpec,
} from '@sim/platform';
import { printable } from '../../output/printable.js';
import { counted } from './counted.js';

const HOST = 'style=filled, fillcolor="#dbeafe", color="#1d4ed8"';
const RELAY = 'style=filled, fillcolor="#fde68a", color="#b45309"';
const LINK = 'shape=box, style="rounded,filled", fillcolor=white, color="#64748b", fontsize=9, height=0.3';

/** Graphviz gives a meaning to quotes, backslashes and entities in a label. */
function label(...lines: string[]): string {
  const escaped = lines.map((line) => printable(line).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;'));
  return `label="${escaped.join('\\n')}"`;
}

function attributesOf(node: GraphNode): string {
  if (node.kind === 'link') {
    return `${label(node.name, `${formatBandwidth(node.link.bandwidth)}, ${formatTime(node.link.latency)}`)}, ${LINK}`;
  }
  if (node.kind !== 'host')
    return `${label(node.name)}, ${RELAY}${node.kind === 'switch' ? ', shape=circle, width=0.25' : ''}`;
  const { name, speeds, pstate, cores } = node.host;
  const power = `${cores > 1 ? `${cores} x ` : ''}${formatSpeed(speeds[pstate])}`;
  if (node.count === 1) return `${label(node.name, power)}, shape=box, ${HOST}`;
  return `${label(node.name, counted(node.count, 'host'), `such as ${name}: ${power}`)}, shape=box3d, ${HOST}`;
}

/** Only `dot` and `fdp` draw frames; meshes need springs, and trees need levels. */
function layoutOf(open: readonly ZoneSpec[], hasFrames: boolean): string {
  if (open.some(({ routing }) => routing === 'FatTree')) return 'layout=dot, rankdir=BT, ranksep=1';
  if (!hasFrames) return 'layout=neato, overlap=scale';
  const isMeshed = open.some(({ routing }) => routing === 'Torus' || routing === 'Dragonfly');
  return isMeshed ? 'layout=fdp' : 'layout=dot, rankdir=LR';
}

/** A platform's wiring in Graphviz's language, with a frame around each zone. */
export function toDot(platform: Platform, { nodes, edges }: PlatformGraph): string {
  const ids = new Map(nodes.map((node, index) => [node, `n${index}`]));
  const members = new Map<ZoneSpec, GraphNode[]>();
  for (const node of nodes) if (!members.get(node.zone)?.push(node)) members.set(node.zone, [node]);
  const isFolded = (zone: ZoneSpec): boolean =>
    members.get(zone)?.some((node) => node.kind === 'host' && node.count > 1 && node.name === zone.name) ?? false;

  const lines: string[] = [];
  let frames = 0;
  const addZone = (zone: ZoneSpec, holdsAll: boolean, indent: string): void => {
    const hasFrame = !holdsAll && !isFolded(zone);
    const inner = hasFrame ? `${indent}  ` : indent;
    if (hasFrame)
      lines.push(
        `${indent}subgraph cluster_${frames++} {`,
        `${inner}graph [${label(zone.name)}, style=rounded, color="#94a3b8"];`,
      );
    for (const node of members.get(zone) ?? []) lines.push(`${inner}${ids.get(node)} [${attributesOf(node)}];`);
    for (const child of zone.children)
      addZone(child, holdsAll && zone.children.length === 1 && !members.has(zone), inner);
    if (hasFrame) lines.push(`${indent}}`);
  };
  addZone(platform.root, true, '  ');

  const layout = layoutOf(
    platform.zones().filter((zone) => !isFolded(zone)),
    frames > 0,
  );
  return [
    'graph platform {',
    `  graph [${layout}, outputorder=edgesfirst, pad=0.2, fontname=Helvetica, fontsize=11];`,
    '  node [fontname=Helvetica, fontsize=11];',
    '  edge [color="#64748b"];',
    ...lines,
    ...edges.map(([a, b]) => `  ${ids.get(a)} -- ${ids.get(b)};`),
    '}\n',
  ].join('\n');
}
