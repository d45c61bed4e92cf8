// The fields that say how to read a list, where it is not recognised.
import type { FileOptions, Format } from "../module/lineup.d.mts";
import { byId, goTo } from "./dom.ts";
import type { Remedies } from "./notices.ts";
import { formatLabel } from "./words.ts";

export function offerFormats(menu: HTMLSelectElement, formats: readonly Format[]): void {
  const options = formats.map(({ name }) => new Option(formatLabel(name), name));
  menu.append(...options.sort((a, b) => a.text.localeCompare(b.text)));
}

export class ReadingFields {
  readonly format: HTMLSelectElement;
  readonly #encoding: HTMLSelectElement;
  readonly #column: HTMLInputElement;

  constructor(view: string) {
    this.format = byId(`${view}-format`, HTMLSelectElement);
    this.#encoding = byId(`${view}-encoding`, HTMLSelectElement);
    this.#column = byId(`${view}-column`, HTMLInputElement);
  }

  /** For a file of that name; text that was typed has none, and is always UTF-8. */
  options(name: string): FileOptions {
    return {
      name,
      format: this.format.value,
      encoding: name === "" ? "" : this.#encoding.value,
      column: this.#column.value.trim(),
    };
  }

  get remedies(): Remedies {
    const layout = { label: "Choose how to read it", apply: () => goTo(this.format) };
    const encoding = { label: "Choose an encoding", apply: () => goTo(this.#encoding) };
    return {
      malformed: layout,
      misread: layout,
      not_a_list: layout,
      order_matters: layout,
      guessed_encoding: encoding,
      wrong_encoding: encoding,
    };
  }
}
