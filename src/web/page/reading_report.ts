// Shows how a list was read, and how much of it a message takes.
import type { FileCapacity } from "../module/lineup.d.mts";
import { byId, type Child, make, usersText } from "./dom.ts";
import { capital, counted, figure } from "./words.ts";

const mostNamed = 4;
const mostCharacters = 60;

function quoted(text: string): Child[] {
  const characters = [...text.trim().slice(0, 2 * mostCharacters + 1)];
  const cut = characters.length > mostCharacters ? "…" : "";
  return ["“", usersText(characters.slice(0, mostCharacters).join("") + cut), "”"];
}

/** The first few of `count` things, a line each. */
function some(count: number, draw: (index: number) => Child[]): HTMLElement[] {
  const shown = count > mostNamed + 1 ? mostNamed : count;
  const lines = Array.from({ length: shown }, (_, index) => make("div", "", ...draw(index)));
  return shown < count ? [...lines, make("div", "", `and ${figure(count - shown)} more`)] : lines;
}

function groupLines({ groups = [], labels = [], first_items = [] }: FileCapacity): Child[] {
  if (groups.length === 0) return [];
  const lines = some(groups.length, (index) => {
    const label = labels[index];
    const name = label
      ? [" under ", ...quoted(label)]
      : [" from ", ...quoted(first_items[index] ?? "")];
    return [figure(groups[index] ?? 0), ...name];
  });
  return [`${figure(groups.length)}, and items move only within each`, ...lines];
}

export function drawReading(list: FileCapacity): HTMLElement {
  const { fixed, repeats } = list;
  const encoding = list.encoding.startsWith("UTF-8") ? "" : `, in ${list.encoding}`;
  const rows: [string, Child[]][] = [
    ["Read as", [usersText(capital(list.layout) + encoding)]],
    [
      "Moves",
      [
        `${counted(list.items, "item")}, from `,
        ...quoted(list.first_item),
        " to ",
        ...quoted(list.last_item),
      ],
    ],
    ["Stays", some(fixed.length, (index) => quoted(fixed[index] ?? ""))],
    ["Groups", groupLines(list)],
    ["Rows by", list.known_by ? [usersText(capital(list.known_by))] : []],
    [
      "Repeats",
      some(Math.min(repeats.length, mostNamed), (index) => [
        ...quoted(repeats[index]?.item ?? ""),
        ` ${figure(repeats[index]?.count ?? 0)} times`,
      ]),
    ],
  ];
  const cells = rows
    .filter(([, value]) => value.length > 0)
    .flatMap(([term, value]) => [make("dt", "", term), make("dd", "", ...value)]);
  return make("dl", "reading", ...cells);
}

function roomInWords(list: FileCapacity, hasMessage: boolean, percent: number): string {
  if (!list.fits) {
    const needs = `the list needs ${counted(list.more_items ?? 0, "more item")}.`;
    return hasMessage && list.usable ? `Too long: ${needs}` : `To hold a message, ${needs}`;
  }
  if (!hasMessage) return `Room for about ${counted(list.characters, "character")}.`;
  const survive = list.must_survive
    ? ` About ${figure(list.must_survive)} items must survive.`
    : "";
  return `It fits, and takes ${percent}% of the room.${survive}`;
}

export function showRoom(list: FileCapacity | undefined, hasMessage: boolean): void {
  let percent = 0;
  if (list && hasMessage) {
    const share = (list.message_bits ?? 0) / Math.max(list.room_bits, 1);
    percent = list.fits ? Math.min(Math.ceil(100 * share), 100) : 100;
  }
  const words = list
    ? roomInWords(list, hasMessage, percent)
    : "A longer list holds a longer message.";
  const meter = byId("meter", HTMLElement);
  meter.setAttribute("aria-valuenow", String(percent));
  meter.setAttribute("aria-valuetext", words);
  meter.style.setProperty("--full", `${percent}%`);
  byId("room", HTMLElement).classList.toggle("over", list !== undefined && !list.fits);
  byId("room-words", HTMLElement).textContent = words;
}
