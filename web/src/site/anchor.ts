/** Widgets grow as they load. The heading in the address stays in view until the reader scrolls. */
export function holdAnchor() {
  const target = document.getElementById(location.hash.slice(1));
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (!target || navigation?.type !== 'navigate') return;
  const observer = new ResizeObserver(() => {
    // Not every way to scroll has an event, so a heading that is far away is left there.
    if (Math.abs(target.getBoundingClientRect().top) < innerHeight) target.scrollIntoView();
  });
  const stopHolding = () => observer.disconnect();
  observer.observe(document.body);
  for (const type of ['wheel', 'pointerdown', 'keydown', 'hashchange']) {
    addEventListener(type, stopHolding, { once: true, capture: true, passive: true });
  }
}
