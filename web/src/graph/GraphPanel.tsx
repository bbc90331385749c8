import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Picture } from '../engine/protocol.ts';
import type { PanelProps } from '../panels/props.ts';
import type { Target } from '../state/highlights.ts';
import type { Selected } from '../state/selection.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { Empty } from '../ui/Empty.tsx';
import { FONT_SIZE } from './cards.ts';
import { imageOf } from './image.ts';
import { type Drawing, draw } from './layout.ts';
import { PanZoom, ZOOM_STEP } from './pan-zoom.ts';
import { ArrowShape, CardShape, type Part } from './Shapes.tsx';
import { usePicture } from './use-picture.ts';

function targetOf(part: Part): Target {
  if (part.violations.length > 0) return { violations: part.violations };
  if ('id' in part) return { node: part.id, range: part.range };
  // The end of a triple is its object, which no other triple of the statement shares.
  return part.range ? { side: 'data', offset: part.range.to } : { node: part.source, range: null };
}

function isSelected(part: Part, selected: Selected | null): boolean {
  if (!selected) return false;
  if (part.violations.some((violation) => selected.violations.includes(violation))) return true;
  if ('id' in part) return selected.nodes.includes(part.id);
  return selected.ranges.data.some(({ to }) => to === part.range?.to);
}

/** Apart from the shapes, so that panning draws none of them again. */
function Viewport({ panZoom, children }: { panZoom: PanZoom; children: ComponentChildren }) {
  const { x, y, scale } = panZoom.position.value;
  return <g transform={`translate(${x} ${y}) scale(${scale})`}>{children}</g>;
}

function Canvas({ workspace, result, picture }: PanelProps & { picture: Picture }) {
  const canvas = useRef<SVGSVGElement>(null);
  const panZoom = useMemo(() => new PanZoom(), []);
  const [drawing, setDrawing] = useState<Drawing | null>(null);
  const selected = workspace.selection.within(result);

  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    panZoom.view = element.getBoundingClientRect();
    const drawn = draw(picture, panZoom.view);
    setDrawing(drawn);
    if (picture.partial || !panZoom.isMoved) panZoom.fit(drawn);
    const resizing = new ResizeObserver(() => {
      const { width, height } = element.getBoundingClientRect();
      if (width === panZoom.view.width && height === panZoom.view.height) return;
      panZoom.view = { width, height };
      if (!panZoom.isMoved) panZoom.fit(drawn);
    });
    resizing.observe(element);
    return () => resizing.disconnect();
  }, [picture, panZoom]);

  useLayoutEffect(() => {
    const card = drawing?.cards.find(({ node }) => node.id === selected?.nodes[0]);
    if (card) panZoom.show(card);
  }, [drawing, selected, panZoom]);

  const interaction = {
    isSelected: (part: Part) => isSelected(part, selected),
    pick: (part: Part) => workspace.pick(result, targetOf(part)),
  };
  const saveImage = () => {
    if (!canvas.current || !drawing) return;
    download('graph.svg', 'image/svg+xml', imageOf(canvas.current, drawing));
  };
  const violation = result.knownViolation(selected?.violations[0] ?? -1);
  const legend =
    result.analysis.consistent === null
      ? 'Not checked: while there are errors, no violation is marked and triples may be left out.'
      : '✗ marks a violation, and a dashed arrow a missing triple.';

  return (
    <div class="graph">
      {/* biome-ignore lint/a11y/useSemanticElements: a fieldset cannot draw */}
      <svg
        ref={canvas}
        role="group"
        aria-label="The data as a graph"
        font-size={FONT_SIZE}
        {...panZoom.handlers}
      >
        <Viewport panZoom={panZoom}>
          {drawing?.arrows.map((arrow, position) => (
            <ArrowShape key={position} arrow={arrow} {...interaction} />
          ))}
          {drawing?.cards.map((card) => (
            <CardShape key={card.node.id} card={card} {...interaction} />
          ))}
        </Viewport>
      </svg>
      <div class="graph-tools">
        <Button icon="plus" label="Zoom in" onClick={() => panZoom.zoom(ZOOM_STEP)} />
        <Button icon="minus" label="Zoom out" onClick={() => panZoom.zoom(1 / ZOOM_STEP)} />
        <Button
          icon="fit"
          label="Fit to the view"
          onClick={() => drawing && panZoom.fit(drawing)}
        />
        <Button icon="download" label="Download the picture" onClick={saveImage} />
      </div>
      <p class="graph-caption" aria-live="polite">
        {picture.partial && <strong>Part of a larger graph: it follows your selection. </strong>}
        {violation?.message ?? legend}
      </p>
    </div>
  );
}

export function GraphPanel({ workspace, result }: PanelProps) {
  const { value, error } = usePicture(result, workspace.selection.within(result));
  if (error) {
    return (
      <Empty icon="warning" title="The picture could not be made">
        <p>{error}</p>
      </Empty>
    );
  }
  if (!value) return null;
  if (value.picture.nodes.length > 0) return <Canvas workspace={workspace} {...value} />;
  return (
    <Empty icon="vacuous" title="Nothing to draw">
      <p>
        {result.analysis.consistent === null
          ? 'The Violations tab lists the errors that stand in the way.'
          : 'Triples that you write appear here as a picture.'}
      </p>
    </Empty>
  );
}
