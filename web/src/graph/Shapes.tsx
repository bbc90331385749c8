import type { Point } from '@dagrejs/dagre';
import type { ComponentChildren } from 'preact';
import type { PictureEdge, PictureNode } from '../engine/protocol.ts';
import { type Card, PADDING, ROW_HEIGHT } from './cards.ts';
import type { Arrow } from './layout.ts';

export type Part = PictureNode | PictureEdge;

export interface Interaction {
  isSelected(part: Part): boolean;
  pick(part: Part): void;
}

interface PickableProps extends Interaction {
  part: Part;
  kind: string;
  name: string;
  children: ComponentChildren;
}

function Pickable({ part, kind, name, isSelected, pick, children }: PickableProps) {
  const isViolated = part.violations.length > 0;
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    pick(part);
  }
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      class={kind}
      role="button"
      tabindex={0}
      aria-pressed={isSelected(part)}
      data-violated={isViolated}
      onClick={() => pick(part)}
      onKeyDown={onKeyDown}
    >
      <title>{isViolated ? `${name} (violation)` : name}</title>
      {children}
    </g>
  );
}

export function CardShape({ card, ...interaction }: Interaction & { card: Card }) {
  const { node, x, y, width, height, headHeight, rows } = card;
  const name = `${node.kind === 'missing' ? 'Missing:' : ''} ${node.label} ${card.types}`.trim();
  return (
    <g transform={`translate(${x} ${y})`}>
      <Pickable part={node} kind={`graph-node ${node.kind}`} name={name} {...interaction}>
        <rect width={width} height={height} rx={node.kind === 'missing' ? height / 2 : 8} />
        <text class="graph-title" x={PADDING} y={19.5}>
          {card.title}
        </text>
        <text class="graph-quiet" x={PADDING} y={36}>
          {card.types}
        </text>
        {rows.length > 0 && <path class="graph-rule" d={`M1 ${headHeight}H${width - 1}`} />}
      </Pickable>
      {rows.map(({ edge, property, value, wholeValue }, position) => {
        const top = headHeight + 5 + position * ROW_HEIGHT;
        const triple = `${node.label} ${edge.label} ${wholeValue}`;
        return (
          <Pickable key={position} part={edge} kind="graph-row" name={triple} {...interaction}>
            <rect x={5} y={top} width={width - 10} height={ROW_HEIGHT - 1} rx={4} />
            <text class="graph-quiet" x={PADDING} y={top + 14}>
              {property}
            </text>
            <text x={card.valueX} y={top + 14}>
              {value}
            </text>
          </Pickable>
        );
      })}
    </g>
  );
}

/** A line that rounds off each corner between the middles of its two sides. */
function curve(points: Point[]): string {
  const steps = points.map(({ x, y }, position) => {
    const next = points[position + 1];
    if (position === 0) return `M${x} ${y}`;
    if (!next) return `L${x} ${y}`;
    const previous = points[position - 1] ?? next;
    const middle = (other: Point) => `${(x + other.x) / 2} ${(y + other.y) / 2}`;
    return `L${middle(previous)}Q${x} ${y} ${middle(next)}`;
  });
  return steps.join('');
}

function ArrowHead({ points }: { points: Point[] }) {
  const [before, tip] = points.slice(-2);
  if (!before || !tip) return null;
  const degrees = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  const transform = `translate(${tip.x} ${tip.y}) rotate(${degrees})`;
  return <path class="graph-head" d="M0 0l-8 -3.5v7z" transform={transform} />;
}

export function ArrowShape({ arrow, ...interaction }: Interaction & { arrow: Arrow }) {
  const { edge, points, labelBox, description } = arrow;
  const kind = edge.missing ? 'graph-edge missing' : 'graph-edge';
  return (
    <Pickable part={edge} kind={kind} name={description} {...interaction}>
      <path class="graph-line" d={curve(points)} />
      <ArrowHead points={points} />
      <rect {...labelBox} rx={4} />
      <text x={labelBox.x + 5} y={labelBox.y + 13}>
        {arrow.label}
      </text>
    </Pickable>
  );
}
