// Runs the library away from the page, which stays responsive and can end it.
import { compile } from "../module/engine.ts";
import { openLibrary } from "../module/library.ts";
import type {
  Bytes,
  FileOptions,
  FileReply,
  Key,
  Lineup,
  Problem,
  Revealed,
} from "../module/lineup.d.mts";
import type { FromWorker, Task, ToWorker } from "./protocol.ts";

const say: (message: FromWorker) => void = (message) => postMessage(message);

let lineup: Lineup;
/** The key stays while it is the same, so that a second try need not derive it again. */
let keyInUse = "";

function useKey(key: Key | undefined): Problem | undefined {
  const name = key ? `${Object.keys(key)} ${key.passphrase ?? key.keyFile}` : "";
  try {
    if (name !== keyInUse) lineup.useKey(key);
  } catch (error) {
    if (error instanceof Error && error.cause) return error.cause as Problem;
    throw error;
  }
  keyInUse = name;
  return undefined;
}

/** Looks for either kind of message. With no AES instructions, the search for a sturdy one takes
 *  longer than most repairs, so here a repair goes first. */
function reveal(file: Bytes, options: FileOptions): FileReply<Revealed> {
  const repaired = options.repair ? lineup.revealFromFile(file, options) : undefined;
  if (repaired && (repaired.ok ? !repaired.weak : repaired.error.code !== 1)) return repaired;
  const sturdy = lineup.revealFromFile(file, { ...options, mode: "sturdy", repair: false });
  return sturdy.ok && !sturdy.weak ? sturdy : (repaired ?? sturdy);
}

function perform({ kind, file, message, key, options }: Task): FileReply<unknown> {
  if (kind === "measure") return lineup.measureFile(file, message, options);
  const error = useKey(key);
  if (error) return { ok: false, error };
  const watched = { ...options, onStage: (stage: string) => say({ stage }) };
  return kind === "hide" ? lineup.hideInFile(file, message ?? "", watched) : reveal(file, watched);
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  try {
    if (typeof data === "string") {
      lineup = await openLibrary(await compile(data));
      const { version, deck, formats } = lineup;
      say({ about: { version, deck, formats } });
    } else {
      say({ reply: perform(data) });
    }
  } catch (error) {
    say({ crash: String(error) });
  }
});
