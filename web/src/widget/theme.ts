function selfAndAncestors(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...selfAndAncestors(parent)] : [element];
}

/** Keeps the target's `color-scheme` at the element's theme. Returns what stops that. */
export function followTheme(element: Element, target: HTMLElement): () => void {
  const elements = selfAndAncestors(element);
  const apply = () => {
    const themes = [
      element.getAttribute('theme'),
      ...elements.map((around) => around.getAttribute('data-theme')),
    ];
    target.style.colorScheme = themes.find((theme) => theme === 'light' || theme === 'dark') ?? '';
  };
  const observer = new MutationObserver(apply);
  for (const around of elements) {
    observer.observe(around, { attributeFilter: ['theme', 'data-theme'] });
  }
  apply();
  return () => observer.disconnect();
}
