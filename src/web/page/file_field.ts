// A file that is chosen or dropped.
import { announce, byId, changed, usersText } from "./dom.ts";
import { sizeOf } from "./words.ts";

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** The library's limit for a list, which spares the browser from reading more. */
const mostBytes = 512 * 2 ** 20;

export class FileField {
  #file: NamedBytes | undefined;
  readonly #prefix: string;

  /** Takes the files that are dropped on `zone`. Each change is an `input` event there. */
  constructor(
    prefix: string,
    readonly zone: HTMLElement,
  ) {
    this.#prefix = prefix;
    const input = byId(`${prefix}-file`, HTMLInputElement);
    const choose = byId(`${prefix}-choose`, HTMLButtonElement);
    choose.addEventListener("click", () => input.click());
    input.addEventListener("input", (event) => event.stopPropagation());
    input.addEventListener("change", async () => {
      await this.#read(input.files?.[0]);
      input.value = "";
    });
    this.#part("remove").addEventListener("click", () => {
      this.set(undefined);
      choose.focus();
    });
    this.acceptDrops(zone);
  }

  get file(): NamedBytes | undefined {
    return this.#file;
  }

  set(file: NamedBytes | undefined): void {
    this.#file = file;
    this.#part("fault").textContent = "";
    this.#part("chip").hidden = !file;
    this.#part("name").replaceChildren(usersText(file?.name || "Pasted text"));
    this.#part("size").textContent = sizeOf(file?.bytes.length ?? 0);
    changed(this.zone);
  }

  /** A zone inside this one goes first. */
  acceptDrops(zone: HTMLElement): void {
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      zone.addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        this.zone.classList.toggle("dropping", type === "dragover");
        if (type === "drop") void this.#read(event.dataTransfer.files[0]);
      });
    }
  }

  #part(name: string): HTMLElement {
    return byId(`${this.#prefix}-${name}`, HTMLElement);
  }

  async #read(file: File | undefined): Promise<void> {
    if (!file) return;
    const buffer = file.size > mostBytes ? null : await file.arrayBuffer().catch(() => null);
    this.set(buffer ? { name: file.name, bytes: new Uint8Array(buffer) } : undefined);
    if (buffer) return announce(`Opened ${file.name}`);
    this.#part("fault").textContent =
      file.size > mostBytes
        ? "That file is larger than 512 MiB. Use a part of it."
        : "That could not be read. Choose a file, not a folder.";
  }
}
