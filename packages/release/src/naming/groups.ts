interface Visit<Node> {
  node: Node;
  edges: readonly Node[];
  next: number;
  /** Where the node lies on the stack of open nodes. */
  place: number;
  /** The lowest such place that the node is known to reach. */
  low: number;
}

/**
 * Splits a graph into its cycles (strongly connected components); a node outside any cycle is a group of one. A group
 * comes after every group that it refers to. This is Tarjan's algorithm with a stack of its own, so it takes linear
 * time and a chain of any length.
 */
export function findGroups<Node>(nodes: Iterable<Node>, edgesOf: (node: Node) => readonly Node[]): Node[][] {
  const groups: Node[][] = [];
  const open: Node[] = [];
  /** `Infinity` once the node's group is complete. */
  const places = new Map<Node, number>();
  const trail: Visit<Node>[] = [];

  const enter = (node: Node): void => {
    const place = open.push(node) - 1;
    places.set(node, place);
    trail.push({ node, edges: edgesOf(node), next: 0, place, low: place });
  };

  for (const root of nodes) {
    if (!places.has(root)) enter(root);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      if (visit.next < visit.edges.length) {
        const target = visit.edges[visit.next++]!;
        const place = places.get(target);
        if (place === undefined) enter(target);
        else visit.low = Math.min(visit.low, place);
        continue;
      }
      trail.pop();
      const caller = trail.at(-1);
      if (caller) caller.low = Math.min(caller.low, visit.low);
      if (visit.low < visit.place) continue;
      const group = open.splice(visit.place);
      for (const node of group) places.set(node, Infinity);
      groups.push(group);
    }
  }
  return groups;
}
