// Enters a received deck by tapping its cards. The list's text is the only record of them.
import { cardName, drawCard, drawHand } from "./cards.ts";
import { announce, button, byId, make } from "./dom.ts";
import type { SourceField } from "./source_field.ts";
import { counted } from "./words.ts";

const cardsInASuit = 13;
/** As many as fit a phone's width. */
const latestShown = 7;

export class CardPicker {
  readonly #list: SourceField;
  readonly #deck: readonly string[];
  readonly #buttons = new Map<string, HTMLButtonElement>();
  readonly #toggle = byId("picker-toggle", HTMLButtonElement);
  readonly #panel = byId("picker", HTMLElement);
  readonly #undo = byId("picker-undo", HTMLButtonElement);
  readonly #another = byId("picker-another", HTMLButtonElement);
  /** How many cards there were when another deck was begun. */
  #begunAt = 0;

  constructor(list: SourceField, deck: readonly string[]) {
    this.#list = list;
    this.#deck = deck;
    for (let first = 0; first < deck.length; first += cardsInASuit) {
      const cards = deck.slice(first, first + cardsInASuit).map((code) => this.#makeButton(code));
      byId("picker-cards", HTMLElement).append(make("div", "suit-row", ...cards));
    }
    this.#toggle.addEventListener("click", () => this.#open(this.#panel.hidden !== false));
    this.#undo.addEventListener("click", () => this.#takeBack());
    this.#another.addEventListener("click", () => {
      this.#begunAt = this.#entered()?.length ?? 0;
      this.#draw();
      this.#undo.focus();
    });
    list.files.zone.addEventListener("input", () => this.#draw());
  }

  #makeButton(code: string): HTMLButtonElement {
    const card = button("", "", () => this.#add(code));
    this.#buttons.set(code, card);
    return drawCard(card, code);
  }

  #open(open: boolean): void {
    this.#panel.hidden = !open;
    this.#toggle.setAttribute("aria-expanded", String(open));
    this.#draw();
  }

  /** Nothing if the list holds anything but cards' codes, which tapping must not overwrite. */
  #entered(): string[] | undefined {
    const codes =
      this.#list.area.value
        .toUpperCase()
        .replaceAll("10", "T")
        .match(/[^\s,]+/g) ?? [];
    return !this.#list.files.file && codes.every((code) => this.#buttons.has(code))
      ? codes
      : undefined;
  }

  /** The cards of the deck that is being entered. A whole one stays until another is begun. */
  #current(entered: string[]): string[] {
    if (entered.length === this.#begunAt) return [];
    return entered.slice(entered.length - 1 - ((entered.length - 1) % this.#deck.length));
  }

  #write(codes: string[]): void {
    const ends = (at: number) => ((at + 1) % cardsInASuit === 0 ? "\n" : " ");
    this.#list.setText(codes.map((code, at) => code + ends(at)).join(""));
  }

  #add(code: string): void {
    const entered = this.#entered();
    if (!entered || this.#current(entered).includes(code)) return;
    this.#write([...entered, code]);
    announce(`${cardName(code)} is card ${entered.length + 1}`);
  }

  #takeBack(): void {
    const entered = this.#entered();
    const last = entered?.pop();
    if (!entered || !last) return;
    this.#write(entered);
    announce(`Took back ${cardName(last)}`);
  }

  #draw(): void {
    if (this.#panel.hidden) return;
    const entered = this.#entered();
    if ((entered?.length ?? 0) < this.#begunAt) this.#begunAt = 0;
    const current = entered ? this.#current(entered) : [];
    const left = this.#deck.filter((code) => !current.includes(code));
    // Not `disabled`, which would drop the keyboard's place at each card.
    for (const [code, card] of this.#buttons) {
      card.setAttribute("aria-disabled", String(!entered || !left.includes(code)));
    }
    this.#undo.setAttribute("aria-disabled", String(!entered?.length));
    this.#another.hidden = left.length > 0;

    const skipped = Math.max(current.length - latestShown, 0);
    const latest = drawHand(current.slice(skipped), "The latest cards");
    latest.start = skipped + 1;
    latest.style.counterReset = `place ${skipped}`;
    byId("picker-latest", HTMLElement).replaceChildren(
      current.length > 0
        ? latest
        : make("p", "help", "Tap the cards in their order, from either end."),
    );
    let state = left.length > 0 ? `${counted(left.length, "card")} left` : "The deck is whole";
    if (!entered) state = "Empty the list first";
    byId("picker-state", HTMLElement).textContent = state;
  }
}
