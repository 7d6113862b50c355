import {
  parse,
  type ASTCommonPropaties as Located,
  type ClusterStatementASTNode as Statement,
  type EdgeASTNode,
  type GraphASTNode,
  type LiteralASTNode as Literal,
} from '@ts-graphviz/ast';
import { quote } from '../errors.js';
import type { Draft, DraftTask } from './draft.js';

/** The sizes that `node [size=…]` and `edge [size=…]` give to what follows them, within their braces. */
interface Defaults {
  Node?: Literal;
  Edge?: Literal;
  Graph?: Literal;
}

const lineOf = ({ location }: Located): number => location?.start.line ?? 1;

/** Reads a Graphviz `digraph`, whose nodes and edges may have a `size`. */
export function readDot(text: string, draft: Draft): DraftTask[] {
  const reader = new DotReader(draft);
  reader.read(parseGraph(text, draft).children, {});
  return reader.tasks();
}

function parseGraph(text: string, draft: Draft): GraphASTNode {
  let graph;
  try {
    // The parser's own limits are below real use. The size of a file is limited where it is read.
    const dot = parse(text, { maxInputSize: 0, maxASTNodes: 0 });
    graph = dot.children.find((child) => child.type === 'Graph') as GraphASTNode;
  } catch (error) {
    const { message, cause } = error as Error;
    draft.refuse(lineOf((cause ?? {}) as Located), `this is not valid DOT. ${message}`);
  }
  return graph.directed ? graph : draft.refuse(lineOf(graph), 'edges need a direction: write digraph, and -> for --.');
}

function sizeIn(statements: readonly Statement[]): Literal | undefined {
  const attributes = statements.filter((statement) => statement.type === 'Attribute');
  return attributes.findLast(({ key }) => key.value === 'size')?.value;
}

class DotReader {
  private readonly nodes = new Map<string, DraftTask>();
  private readonly lines = new Map<DraftTask, number>();
  /** By source, then by destination. */
  private readonly transfers = new Map<DraftTask, Map<DraftTask, DraftTask>>();

  constructor(private readonly draft: Draft) {
    draft.lineOf = (task) => this.lines.get(task);
  }

  read(statements: readonly Statement[], outer: Defaults): void {
    const defaults = { ...outer };
    for (const statement of statements) {
      if (statement.type === 'Subgraph') this.read(statement.children, defaults);
      else if (statement.type === 'Edge') this.readEdge(statement, defaults);
      else if (statement.type === 'Node') this.resize(this.node(statement.id, defaults), sizeIn(statement.children));
      else if (statement.type === 'AttributeList') {
        defaults[statement.kind] = sizeIn(statement.children) ?? defaults[statement.kind];
      }
    }
  }

  tasks(): DraftTask[] {
    const { draft, nodes } = this;
    const [root, end] = ['root', 'end'].map((name) => nodes.get(name) ?? draft.task('exec', name, 0));
    const execs = [...nodes.values()].filter((task) => task !== root && task !== end);
    const transfers = [...nodes.values()].flatMap((task) => [...(this.transfers.get(task)?.values() ?? [])]);
    return draft.enclose(root, execs, transfers, end);
  }

  private node(id: Literal, defaults: Defaults): DraftTask {
    let task = this.nodes.get(id.value);
    if (task) return task;
    if (!id.quoted && id.value.toLowerCase() === 'subgraph') {
      this.draft.refuse(lineOf(id), 'an edge cannot end at a named subgraph: list the nodes, as in a -> { b c }.');
    }
    this.nodes.set(id.value, (task = this.draft.task('exec', id.value, 0)));
    this.lines.set(task, lineOf(id));
    this.resize(task, defaults.Node);
    return task;
  }

  private resize(task: DraftTask, size: Literal | undefined): void {
    if (size) task.amount = this.draft.amount(size.value, `the size of node ${quote(task.name)}`, lineOf(size));
  }

  private readEdge(edge: EdgeASTNode, defaults: Defaults): void {
    const size = sizeIn(edge.children) ?? defaults.Edge;
    const bytes = size ? this.draft.number(size.value, 'the size of this edge', lineOf(size)) : 0;
    const stops = edge.targets.map((target) =>
      (target.type === 'NodeRef' ? [target] : target.children).map(({ id }) => this.node(id, defaults)),
    );
    for (const [i, destinations] of stops.slice(1).entries()) {
      for (const from of stops[i]) for (const to of destinations) this.connect(from, to, bytes, lineOf(edge));
    }
  }

  private connect(from: DraftTask, to: DraftTask, bytes: number, line: number): void {
    const { draft, transfers } = this;
    if (bytes <= 0) return void draft.link(from, to);
    const name = `${from.name}->${to.name}`;
    const outgoing = transfers.get(from) ?? new Map<DraftTask, DraftTask>();
    if (outgoing.has(to)) return draft.warn(line, `the transfer ${quote(name)} is repeated: this one is ignored.`);
    transfers.set(from, outgoing.set(to, draft.transfer(name, bytes, from, to)));
  }
}
