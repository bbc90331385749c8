import { createContext } from 'preact';

/** Puts Turtle in the data editor, in a way that keeps what was there. */
export const OpenExample = createContext<(turtle: string) => void>(() => {});
