// localStorage, made safe: it may be full, or throw at the mere mention of its name.

const NAMESPACE = 'rdd-playground:';

function attempt<T>(action: () => T, otherwise: T): T {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

export function storedKeys(): string[] {
  return attempt(() => Object.keys(localStorage), [])
    .filter((key) => key.startsWith(NAMESPACE))
    .map((key) => key.slice(NAMESPACE.length));
}

export function readStored(key: string): unknown {
  return attempt(() => JSON.parse(localStorage.getItem(NAMESPACE + key) ?? 'null'), null);
}

/** False if the browser would not keep it. */
export function store(key: string, value: unknown): boolean {
  return attempt(() => {
    localStorage.setItem(NAMESPACE + key, JSON.stringify(value));
    return true;
  }, false);
}

export function removeStored(key: string) {
  attempt(() => localStorage.removeItem(NAMESPACE + key), undefined);
}
