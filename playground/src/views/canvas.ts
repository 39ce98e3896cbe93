import { button, html, indexAt, svg } from "../dom";
import type { TreeNode } from "../protocol";
import { Camera, type Box, type Point } from "./camera";
import { levelHeight, Tree, widthOf, type Placed } from "./tree";
import { itemAt, type Source } from "./view";

const zoomStep = 1.3;

/** Returns the least scale at which labels are easy to read. A large screen may be a projector's, read from afar. */
function readableScale(): number {
  return innerWidth >= 1800 ? 1.1 : 0.72;
}

/** Returns the path of an edge: a curve through the gap between two levels. */
function edgeBetween(parent: Point, child: Point): string {
  const [top, bottom] = [parent.y + 13, child.y - 19];
  const middle = (top + bottom) / 2;
  return `M${parent.x} ${top}C${parent.x} ${middle} ${child.x} ${middle} ${child.x} ${bottom}V${child.y}`;
}

function heightOf(node: TreeNode): number {
  return node.detail === undefined ? 26 : 38;
}

/** Draws a tree that can be folded, moved and zoomed, by pointer and by keyboard. */
export class Canvas {
  readonly element: HTMLElement;
  tree = new Tree([]);
  private readonly screen: SVGSVGElement;
  private readonly drawing = svg("g");
  private readonly camera: Camera;
  private current = 0;
  /** The last node that a derivation has expanded. Only the nodes that it has reached are drawn. */
  private expanded = Infinity;
  private nextToken = -1;
  private isNew = false;
  private frame = 0;

  constructor(
    private readonly source: Source,
    name: string,
  ) {
    this.screen = svg(
      "svg",
      { role: "tree", tabindex: 0, "aria-label": `${name}. Arrows move, and Space folds.` },
      this.drawing,
    );
    this.camera = new Camera(this.screen, () => this.redraw());
    const tools = html(
      "div",
      { class: "tools" },
      button("−", () => this.camera.zoomBy(1 / zoomStep), { "aria-label": "Zoom out" }),
      button("+", () => this.camera.zoomBy(zoomStep), { "aria-label": "Zoom in" }),
      button("Fit", () => this.fit()),
    );
    this.element = html("div", { class: "canvas" }, this.screen, tools);
    this.screen.addEventListener("keydown", (event) => this.onKey(event));
    this.screen.addEventListener("pointermove", (event) => this.markText(indexAt(event)));
    this.screen.addEventListener("click", (event) => this.choose(indexAt(event)));
  }

  set(nodes: TreeNode[]): void {
    this.tree = new Tree(nodes);
    this.current = 0;
    this.expanded = Infinity;
    this.nextToken = -1;
    this.isNew = true;
  }

  follow(offset: number): void {
    const index = itemAt(this.tree.nodes, offset, (node) => [node]);
    if (this.isNew) {
      this.frameNew(Math.max(index, 0));
    } else if (index >= 0 && this.isReached(index)) {
      this.select(index);
    }
  }

  /** Shows the tree as it stands when a derivation has just expanded a node. */
  grow(expanded: number, nextToken: number): void {
    this.expanded = expanded;
    this.nextToken = nextToken;
    this.tree.reveal(expanded + 1); // its first child
    this.select(Math.max(expanded, 0));
  }

  private isReached(index: number): boolean {
    return this.tree.parentOf(index) <= this.expanded;
  }

  /** Shows a new tree whole if it can then be read, and else the part round a node. */
  private frameNew(index: number): void {
    this.isNew = false;
    this.current = index;
    this.tree.reveal(index);
    const whole = this.boxOf(this.tree.placed.values());
    if (this.camera.scaleFor(whole) >= readableScale()) {
      this.fit();
      return;
    }
    this.camera.lookAt(this.boxOf(this.surroundings(index)), Math.max(this.camera.transform.k, readableScale()));
  }

  /** Returns the largest branch round a node that can be read whole. */
  private surroundings(index: number): Placed[] {
    let branch = this.tree.placed.get(index);
    let nodes = branch ? [branch] : [];
    for (; branch; branch = branch.parent ?? undefined) {
      const wider = branch.descendants();
      if (this.camera.scaleFor(this.boxOf(wider)) < Math.max(this.camera.transform.k, readableScale())) {
        break;
      }
      nodes = wider;
    }
    return nodes;
  }

  private fit(): void {
    const whole = this.boxOf(this.tree.placed.values());
    this.camera.lookAt(whole, this.camera.scaleFor(whole));
  }

  private boxOf(nodes: Iterable<Placed>): Box {
    const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    for (const { x, y, data } of nodes) {
      const node = this.tree.nodes[data];
      const reach = node ? widthOf(node) / 2 : 0;
      box.left = Math.min(box.left, x - reach);
      box.right = Math.max(box.right, x + reach);
      box.top = Math.min(box.top, y - levelHeight / 2);
      box.bottom = Math.max(box.bottom, y + levelHeight / 2);
    }
    return box;
  }

  private select(index: number): void {
    this.current = index;
    this.tree.reveal(index);
    const placed = this.tree.placed.get(index);
    if (placed && !this.camera.sees(this.boxOf([placed]))) {
      this.camera.lookAt(this.boxOf(this.surroundings(index)));
    }
    this.redraw();
  }

  private markText(index = -1): void {
    const node = this.tree.nodes[index];
    this.source.mark(node ? [node] : []);
  }

  /** Folds or unfolds a node, which stays where it is on the screen. A leaf takes the cursor to its text. */
  private choose(index: number | undefined): void {
    const before: Point | undefined = this.tree.placed.get(index ?? -1);
    const node = this.tree.nodes[index ?? -1];
    if (index === undefined || !before || !node) {
      return;
    }
    if (node.token) {
      this.source.moveCursor(node.from);
    }
    this.tree.toggle(index);
    this.camera.moveBy(before.x - (this.tree.placed.get(index) ?? before).x, 0);
    this.select(index);
  }

  private onKey(event: KeyboardEvent): void {
    const parent = this.tree.parentOf(this.current);
    const siblings = this.tree.childrenOf(parent);
    const place = siblings.indexOf(this.current);
    const goTo = (index = -1): void => {
      if (index >= 0 && this.isReached(index)) {
        this.select(index);
        this.markText(index);
      }
    };
    const actions: Partial<Record<string, () => void>> = {
      ArrowUp: () => goTo(parent),
      ArrowDown: () => goTo(this.tree.childrenOf(this.current)[0]),
      ArrowLeft: () => goTo(siblings[place - 1]),
      ArrowRight: () => goTo(siblings[place + 1]),
      Home: () => goTo(0),
      Enter: () => this.choose(this.current),
      " ": () => this.choose(this.current),
      "+": () => this.camera.zoomBy(zoomStep),
      "-": () => this.camera.zoomBy(1 / zoomStep),
    };
    const action = actions[event.key];
    const isForBrowser = event.ctrlKey || event.metaKey || event.altKey;
    if (action && !isForBrowser) {
      event.preventDefault();
      action();
    }
  }

  private redraw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  /** Draws the nodes and the edges that are in sight. */
  private draw(): void {
    const sight = this.camera.sight;
    const overlaps = (box: Box): boolean =>
      box.left < sight.right && sight.left < box.right && box.top < sight.bottom && sight.top < box.bottom;
    const boxes: SVGElement[] = [];
    let edges = "";
    for (const [index, placed] of this.tree.placed) {
      const node = this.tree.nodes[index];
      if (!node || !this.isReached(index)) {
        continue;
      }
      const { parent } = placed;
      if (parent && overlaps(this.boxOf([placed, parent]))) {
        edges += edgeBetween(parent, placed);
      }
      if (index === this.current || overlaps(this.boxOf([placed]))) {
        boxes.push(this.drawNode(node, placed));
      }
    }
    this.drawing.setAttribute("transform", this.camera.transform.toString());
    this.drawing.replaceChildren(svg("path", { class: "edges", d: edges }), ...boxes);
    this.screen.setAttribute("aria-activedescendant", boxes.length > 0 ? `node-${this.current}` : "");
  }

  private drawNode(node: TreeNode, { data: index, depth, x, y }: Placed): SVGElement {
    const hasChildren = this.tree.childrenOf(index).length > 0;
    const isWaiting = hasChildren && index > this.expanded;
    const isFolded = this.tree.isFolded(index) && !isWaiting;
    const states = {
      node: true,
      token: node.token,
      supposed: node.supposed,
      waiting: isWaiting,
      next: index === this.nextToken,
      empty: node.label === "ε",
    };
    const classes = Object.entries(states).flatMap(([name, holds]) => (holds ? [name] : []));
    const group = svg("g", {
      id: `node-${index}`,
      class: classes.join(" "),
      transform: `translate(${x} ${y})`,
      role: "treeitem",
      "data-index": index,
      "aria-level": depth + 1,
      "aria-selected": index === this.current,
      "aria-label": [node.role, node.label, node.detail, node.supposed && "(supposed by recovery)"]
        .filter(Boolean)
        .join(" "),
      ...(hasChildren ? { "aria-expanded": !isFolded && !isWaiting } : {}),
    });
    const [width, height] = [widthOf(node), heightOf(node)];
    const box = (shift: number): SVGElement =>
      svg("rect", { x: shift - width / 2, y: shift - height / 2, width, height, rx: node.token ? 13 : 6 });
    if (isFolded) {
      // It looks like a pile.
      group.append(box(7), box(3.5));
    }
    group.append(box(0), svg("text", { y: node.detail === undefined ? 0 : -7 }, node.label));
    if (node.detail !== undefined) {
      group.append(svg("text", { class: "detail", y: 9 }, node.detail));
    }
    if (node.role !== undefined) {
      group.append(svg("text", { class: "role", y: -height / 2 - 8 }, node.role));
    }
    if (node.supposed) {
      group.append(svg("title", {}, "Supposed by recovery"));
    }
    return group;
  }
}
