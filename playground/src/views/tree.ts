import { hierarchy, tree, type HierarchyPointNode } from "d3-hierarchy";
import type { TreeNode } from "../protocol";

/** The most nodes that one unfolding brings into view. A larger tree begins partly folded. */
const mostUnfolded = 1500;

// In pixels. The widths are those of the style sheet's fonts.
export const levelHeight = 68;
const labelCharacter = 8.45;
const smallCharacter = 6.7;
const padding = 18;
const gap = 10;

export function widthOf(node: TreeNode): number {
  return Math.max(node.label.length * labelCharacter, (node.detail ?? "").length * smallCharacter) + padding;
}

/** A node, by its number, with the place of its middle. */
export type Placed = HierarchyPointNode<number>;

/** A tree, with which of its nodes are folded and where the others lie. */
export class Tree {
  readonly children: number[][];
  private readonly unfolded = new Set<number>();
  private layout: Map<number, Placed> | undefined;

  constructor(readonly nodes: TreeNode[]) {
    this.children = nodes.map(() => []);
    nodes.forEach((node, i) => this.children[node.parent]?.push(i));
    this.unfold(0);
  }

  childrenOf(index: number): number[] {
    return this.children[index] ?? [];
  }

  parentOf(index: number): number {
    return this.nodes[index]?.parent ?? -1;
  }

  isFolded(index: number): boolean {
    return !this.unfolded.has(index) && this.childrenOf(index).length > 0;
  }

  toggle(index: number): void {
    if (!this.unfolded.delete(index)) {
      this.unfold(index);
    }
    this.layout = undefined;
  }

  /** Unfolds a node and its descendants, level by level. */
  private unfold(index: number): void {
    const reached = [index];
    for (const next of reached) {
      this.unfolded.add(next);
      this.childrenOf(next).forEach((child) => reached.push(child));
      if (reached.length > mostUnfolded) {
        break;
      }
    }
  }

  /** Unfolds the ancestors of a node. */
  reveal(index: number): void {
    for (let above = this.parentOf(index); above >= 0; above = this.parentOf(above)) {
      if (!this.unfolded.has(above)) {
        this.unfolded.add(above);
        this.layout = undefined;
      }
    }
  }

  /** The nodes that no folded one hides, by their numbers. */
  get placed(): Map<number, Placed> {
    this.layout ??= this.layOut();
    return this.layout;
  }

  private layOut(): Map<number, Placed> {
    const room = ({ data }: Placed): number => {
      const node = this.nodes[data];
      return node ? Math.max(widthOf(node), (node.role ?? "").length * smallCharacter) : 0;
    };
    const tidy = tree<number>()
      .nodeSize([1, levelHeight])
      .separation((a, b) => (room(a) + room(b)) / 2 + (a.parent === b.parent ? gap : 2 * gap));
    const root = tidy(hierarchy(0, (index) => (this.unfolded.has(index) ? this.childrenOf(index) : [])));
    return new Map(root.descendants().map((node) => [node.data, node]));
  }
}
