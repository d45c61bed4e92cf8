// A list or a message: text that is typed or pasted, or else a file.
import { byId, changed } from "./dom.ts";
import { FileField, type NamedBytes } from "./file_field.ts";

/** A text area takes seconds to lay out more characters than this. */
export const mostShown = 200_000;

export class SourceField {
  readonly area: HTMLTextAreaElement;
  readonly files: FileField;

  constructor(prefix: string) {
    const zone = byId(`${prefix}-field`, HTMLElement);
    this.area = byId(prefix, HTMLTextAreaElement);
    this.files = new FileField(prefix, zone);
    zone.addEventListener("input", () => {
      this.area.hidden = this.files.file !== undefined;
    });
    this.area.addEventListener("paste", (event) => this.#keepLongPaste(event));
  }

  /** The file, or the text with no name; nothing if there is neither. */
  get value(): NamedBytes | undefined {
    if (this.files.file || this.area.value === "") return this.files.file;
    return { name: "", bytes: new TextEncoder().encode(this.area.value) };
  }

  setText(text: string): void {
    this.area.value = text;
    if (this.files.file) this.files.set(undefined);
    else changed(this.area);
  }

  #keepLongPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (pasted.length <= mostShown) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.area;
    const text = value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
    this.area.value = "";
    this.files.set({ name: "", bytes: new TextEncoder().encode(text) });
  }
}
