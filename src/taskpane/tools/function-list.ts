import { createContext } from 'react';

/** The host's list of functions as a formula is typed: the core ones, or all. */
export interface FunctionList {
  showsAll(): boolean;
  showAll(all: boolean): Promise<void>;
}

/** Undefined in a host that always lists them all. */
export const FunctionListContext = createContext<FunctionList | undefined>(undefined);
