import type { Methods } from './protocol.ts';

export type Method = keyof Methods;
export type Arguments<M extends Method> = Parameters<Methods[M]>;
export type Answer<M extends Method> = ReturnType<Methods[M]>;

/** How data is read, beyond its syntax. */
export interface Reading {
  entail?: 'rdfs';
  /** JSON-LD contexts by their addresses. The engine fetches none itself. */
  contexts?: Record<string, string | object>;
}

export interface DataInput extends Input, Reading {
  /** By default the name and the content decide, or without a name the content alone. */
  format?: string;
}

export interface Input {
  content: string | Uint8Array;
  name?: string;
  base?: string;
}

/** A description and a graph inside the engine. Every call is synchronous. */
export interface Session {
  /** Throws NeedsEdition if this edition lacks the method. */
  call<M extends Method>(method: M, ...args: Arguments<M>): Answer<M>;
  setDescription(input: Input): void;
  setData(input: DataInput, onProgress?: (bytesRead: number, bytesInAll: number) => void): void;
  dispose(): void;
}

export interface Engine {
  createSession(): Session;
  /** The size of the engine's memory, in bytes. */
  memory(): number;
}
