import { select, type Selection } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform, type ZoomTransform } from "d3-zoom";

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** The least scale bounds how many nodes are drawn at once. */
const leastScale = 0.15;
const mostScale = 3;
/** In pixels of the screen. */
const margin = 36;

/** Decides which part of a drawing is in sight. Dragging, the wheel and pinching move it. */
export class Camera {
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([leastScale, mostScale]).clickDistance(4);
  private readonly selection: Selection<SVGSVGElement, unknown, null, undefined>;

  constructor(
    private readonly screen: SVGSVGElement,
    onMove: () => void,
  ) {
    this.selection = select(screen).call(this.behaviour.on("zoom", onMove)).on("dblclick.zoom", null);
    new ResizeObserver(onMove).observe(screen);
  }

  get transform(): ZoomTransform {
    return zoomTransform(this.screen);
  }

  /** The part of the drawing that is in sight. */
  get sight(): Box {
    const [left, top] = this.transform.invert([0, 0]);
    const [right, bottom] = this.transform.invert([this.screen.clientWidth, this.screen.clientHeight]);
    return { left, right, top, bottom };
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(this.selection, factor);
  }

  moveBy(x: number, y: number): void {
    this.behaviour.translateBy(this.selection, x, y);
  }

  /** Returns the scale at which all of a box is in sight. */
  scaleFor(box: Box): number {
    const across = (this.screen.clientWidth - margin) / (box.right - box.left);
    const down = (this.screen.clientHeight - margin) / (box.bottom - box.top);
    return Math.max(leastScale, Math.min(across, down, 1.15));
  }

  /** Puts the middle of a box in the middle of the screen. */
  lookAt(box: Box, scale = this.transform.k): void {
    const middle = zoomIdentity.translate(this.screen.clientWidth / 2, this.screen.clientHeight / 2).scale(scale);
    this.behaviour.transform(
      this.selection,
      middle.translate(-(box.left + box.right) / 2, -(box.top + box.bottom) / 2),
    );
  }

  sees(box: Box): boolean {
    const { left, right, top, bottom } = this.sight;
    return left <= box.left && box.right <= right && top <= box.top && box.bottom <= bottom;
  }
}
