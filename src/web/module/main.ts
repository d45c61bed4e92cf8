// The exports of lineup.mjs.
import { compile } from "./engine.ts";
import { openLibrary } from "./library.ts";
import type * as Declared from "./lineup.d.mts";

// From pack.ts.
declare const PACKED_ENGINE: string;
declare const LICENCES: string;

let compiled: Promise<WebAssembly.Module> | undefined;

export const open: typeof Declared.open = async (key) => {
  compiled ??= compile(PACKED_ENGINE);
  const lineup = await openLibrary(await compiled);
  lineup.useKey(key);
  return lineup;
};

export const licences: typeof Declared.licences = LICENCES;
