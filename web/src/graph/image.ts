import type { Size } from './cards.ts';

const PAINT = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray'];
const FONT = ['font-family', 'font-size', 'font-weight'];
const GEOMETRY = ['transform', 'd', 'x', 'y', 'width', 'height', 'rx'];
const SVG = 'http://www.w3.org/2000/svg';

/** A copy with its styles as attributes, because the file has none of our style sheets. */
function standalone(element: Element): Element {
  const copy = document.createElementNS(SVG, element.localName);
  const style = getComputedStyle(element);
  for (const name of GEOMETRY) {
    const value = element.getAttribute(name);
    if (value) copy.setAttribute(name, value);
  }
  const properties = { text: [...FONT, 'fill'], rect: PAINT, path: PAINT }[element.localName] ?? [];
  for (const name of properties) copy.setAttribute(name, style.getPropertyValue(name));
  if (element.localName === 'g') copy.append(...Array.from(element.children, standalone));
  // XML has no way to write control characters.
  else copy.textContent = element.textContent?.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, '\uFFFD') ?? '';
  return copy;
}

/** The whole drawing as an SVG file, however it is panned and zoomed. */
export function imageOf(canvas: SVGSVGElement, { width, height }: Size): string {
  const image = document.createElementNS(SVG, 'svg');
  image.setAttribute('viewBox', `0 0 ${width} ${height}`);
  image.setAttribute('width', String(width));
  image.setAttribute('height', String(height));
  const background = image.appendChild(document.createElementNS(SVG, 'rect'));
  background.setAttribute('width', '100%');
  background.setAttribute('height', '100%');
  background.setAttribute('fill', getComputedStyle(canvas).backgroundColor);
  image.append(...Array.from(canvas.firstElementChild?.children ?? [], standalone));
  return new XMLSerializer().serializeToString(image);
}
