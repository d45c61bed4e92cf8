// Lists to start from.
import { byId } from "./dom.ts";
import type { SourceField } from "./source_field.ts";

declare const STARTERS: [label: string, text: string][]; // From pack.ts.

export function offerStarters(id: string, field: SourceField): void {
  const menu = byId(id, HTMLSelectElement);
  menu.append(...STARTERS.map(([label]) => new Option(label)));
  menu.addEventListener("change", () => {
    const starter = STARTERS.find(([label]) => label === menu.value);
    if (starter) field.setText(starter[1]);
  });
  // The menu names a list only while the field holds it, so that it can be chosen again.
  field.files.zone.addEventListener("input", ({ target }) => {
    const text = STARTERS.find(([label]) => label === menu.value)?.[1];
    if (target !== menu && (field.files.file || field.area.value !== text)) menu.value = "";
  });
}
