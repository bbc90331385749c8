import { type EdgeLabel, Graph, layout, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { Picture } from '../engine/protocol.ts';
import { type Card, type Link, measure, type Size } from './cards.ts';

const GAP = 28;
/** The widths of a row that are tried, as multiples of the width that would fill the view. */
const ROW_WIDTHS = [1, 1.15, 1.3, 1.6];

export interface Arrow extends Link {
  points: Point[];
}

export interface Drawing extends Size {
  cards: Card[];
  arrows: Arrow[];
}

interface Component {
  cards: Card[];
  links: Link[];
}

/** The connected parts. Laid out together, they would stand in one long line. */
function connectedComponents({ cards, links }: Component): Component[] {
  const componentOf = new Map(cards.map(({ node }) => [node.id, node.id]));
  for (const { edge } of links) {
    const kept = componentOf.get(edge.source) ?? edge.source;
    const merged = componentOf.get(edge.target);
    for (const [node, component] of componentOf)
      if (component === merged) componentOf.set(node, kept);
  }
  return [...new Set(componentOf.values())].map((component) => ({
    cards: cards.filter(({ node }) => componentOf.get(node.id) === component),
    links: links.filter(({ edge }) => componentOf.get(edge.source) === component),
  }));
}

function arrange({ cards, links }: Component, rankdir: 'LR' | 'TB'): Drawing {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir, nodesep: GAP, edgesep: 16, ranksep: 56 });
  for (const { node, width, height } of cards) graph.setNode(`n${node.id}`, { width, height });
  const labels = links.map(({ edge, labelBox: { width, height } }, position) => {
    const label: EdgeLabel = { width, height, labelpos: 'c' };
    graph.setEdge(`n${edge.source}`, `n${edge.target}`, label, `e${position}`);
    return label;
  });
  layout(graph);

  const corner = ({ x = 0, y = 0 }: Partial<Point> = {}, { width, height }: Size) => ({
    x: x - width / 2,
    y: y - height / 2,
  });
  const { width = 0, height = 0 } = graph.graph() as Partial<Size>;
  return {
    width,
    height,
    cards: cards.map((card) => ({
      ...card,
      ...corner(graph.node(`n${card.node.id}`) as NodeLabel, card),
    })),
    arrows: links.map((link, position) => ({
      ...link,
      labelBox: { ...link.labelBox, ...corner(labels[position], link.labelBox) },
      points: labels[position]?.points ?? [],
    })),
  };
}

/** Packs the parts into rows of the given width. */
function pack(parts: Drawing[], rowWidth: number): Drawing {
  const whole: Drawing = { width: 0, height: 0, cards: [], arrows: [] };
  let at = { x: GAP, y: GAP };
  const moved = <T extends Point>(item: T): T => ({ ...item, x: item.x + at.x, y: item.y + at.y });
  for (const { width, height, cards, arrows } of parts) {
    if (at.x > GAP && at.x + width > rowWidth) at = { x: GAP, y: whole.height };
    whole.cards.push(...cards.map(moved));
    for (const arrow of arrows) {
      whole.arrows.push({
        ...arrow,
        labelBox: moved(arrow.labelBox),
        points: arrow.points.map(moved),
      });
    }
    at.x += width + GAP;
    whole.width = Math.max(whole.width, at.x);
    whole.height = Math.max(whole.height, at.y + height + GAP);
  }
  return whole;
}

export function scaleToFit(drawing: Size, view: Size): number {
  return Math.min(view.width / drawing.width, view.height / drawing.height);
}

/** Of several arrangements, the one that can be shown largest in a view of this shape. */
export function draw(picture: Picture, view: Size): Drawing {
  const connected = connectedComponents(measure(picture));
  const candidates = (['TB', 'LR'] as const).flatMap((direction) => {
    const parts = connected.map((component) => arrange(component, direction));
    const area = parts.reduce((sum, part) => sum + (part.width + GAP) * (part.height + GAP), 0);
    const filling = Math.sqrt((area * view.width) / view.height);
    const widths = [view.width - GAP, ...ROW_WIDTHS.map((factor) => factor * filling)];
    return widths.map((width) => pack(parts, width));
  });
  // All that fit at full size are equally good, so a small picture does not flip as it is edited.
  const fittedScale = (drawing: Drawing) => Math.min(1, scaleToFit(drawing, view));
  return candidates.reduce((best, next) => (fittedScale(next) > fittedScale(best) ? next : best));
}
