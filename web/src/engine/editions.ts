/** The builds of the engine. Each holds all of the one before it; see docs/architecture.md. */
export const EDITIONS = ['check', 'tools', 'formats'] as const;

export type Edition = (typeof EDITIONS)[number];

/** The running edition is too small for a request. The engine can still be used. */
export class NeedsEdition extends Error {
  readonly edition: Edition;

  constructor(edition: Edition) {
    super(`This needs the "${edition}" edition of the engine.`);
    this.edition = edition;
  }
}

export function includes(edition: Edition, wanted: Edition): boolean {
  return EDITIONS.indexOf(edition) >= EDITIONS.indexOf(wanted);
}
