// The view that hides a message.
import type { About } from "../module/library.ts";
import type { FileCapacity, FileOptions, Format, Hidden, Notice } from "../module/lineup.d.mts";
import { drawHand } from "./cards.ts";
import { drawActions, drawText, textOf } from "./delivery.ts";
import { byId, changed, goTo, make, usersText } from "./dom.ts";
import { KeyFields } from "./key_fields.ts";
import { drawNotices, drawProblem, type Remedies } from "./notices.ts";
import { Outcome } from "./outcome.ts";
import { offerFormats, ReadingFields } from "./reading_fields.ts";
import { drawReading, showRoom } from "./reading_report.ts";
import type { Runner } from "./runner.ts";
import { SourceField } from "./source_field.ts";
import { offerStarters } from "./starters.ts";
import { counted, problem, sizeOf } from "./words.ts";

/** A measuring that has gone on for longer than this is worth a new worker, once it is outdated. */
const patienceMs = 1500;

const noKey: Notice = {
  cause: "other",
  words: "there is no passphrase, so anyone with lineup can read the message",
  hint: "",
  value: "",
};

function drawDecks({ cards, groups }: Hidden): HTMLElement[] {
  if (groups.length === 0) return [drawHand(cards, "The cards in their order")];
  const rest = [...cards];
  return groups.flatMap((size, index) => {
    const title = `Deck ${index + 1}`;
    return [make("h3", "", title), drawHand(rest.splice(0, size), title)];
  });
}

export class HideView {
  readonly #form = byId("hide-form", HTMLFormElement);
  readonly #list = new SourceField("hide-list");
  readonly #message = new SourceField("hide-message");
  readonly #keys = new KeyFields("hide");
  readonly #reading = new ReadingFields("hide");
  readonly #sturdy = byId("hide-sturdy", HTMLInputElement);
  readonly #flat = byId("hide-flat", HTMLInputElement);
  readonly #keepSorted = byId("hide-keep-sorted", HTMLInputElement);
  readonly #as = byId("hide-as", HTMLSelectElement);
  readonly #remedies = this.#makeRemedies();
  readonly #outcome = new Outcome("hide", "The message was not hidden", this.#remedies);
  readonly #runner: Runner;
  #formats: readonly Format[] = [];

  /** The latest reading of the list, and the measuring that is under way. */
  #measured: (FileCapacity & { notices: Notice[] }) | undefined;
  #measuring: { work: AbortController; since: number; outdated: boolean } | undefined;

  constructor(runner: Runner) {
    this.#runner = runner;
    offerStarters("hide-starters", this.#list);
    this.#list.files.acceptDrops(byId("hide", HTMLElement));
    const suggest = () => this.#keys.suggest(byId("hide-suggestion", HTMLElement));
    byId("hide-suggest", HTMLElement).addEventListener("click", suggest);
    this.#form.addEventListener("input", ({ target }) => {
      const isKey = target instanceof Element && target.closest("[data-key]");
      if (!isKey) void this.#measure();
    });
    this.#form.addEventListener("submit", () => this.#hide());
    showRoom(undefined, false);
  }

  start({ formats }: About): void {
    this.#formats = formats;
    offerFormats(this.#reading.format, formats);
    const writable = formats.filter((format) => format.writable);
    offerFormats(this.#as, writable);
  }

  #makeRemedies(): Remedies {
    const settle = (control: HTMLInputElement, values: { checked: true } | { value: string }) => {
      changed(Object.assign(control, values));
      goTo(control);
    };
    const layout = { label: "Choose a layout to write", apply: () => goTo(this.#as) };
    return {
      ...this.#reading.remedies,
      needs_layout: layout,
      cannot_carry: layout,
      no_context: { label: "Add a context", apply: () => goTo(this.#keys.context) },
      fits_flat: { label: "Allow that", apply: () => settle(this.#flat, { checked: true }) },
      suits_sturdy: {
        label: "Make it sturdy",
        apply: () => settle(this.#sturdy, { checked: true }),
      },
      sorted_column: {
        label: "Keep it sorted",
        apply: ({ value }) => settle(this.#keepSorted, { value }),
      },
    };
  }

  #options(name: string): FileOptions {
    return {
      ...this.#reading.options(name),
      mode: this.#sturdy.checked ? "sturdy" : "sealed",
      flat: this.#flat.checked,
      keepSorted: this.#keepSorted.value.trim(),
    };
  }

  /** Measures one state of the form at a time, and then the latest. */
  async #measure(): Promise<void> {
    if (this.#measuring) {
      this.#measuring.outdated = true;
      if (performance.now() - this.#measuring.since > patienceMs) this.#measuring.work.abort();
      return;
    }
    const report = byId("hide-reading", HTMLElement);
    const list = this.#list.value;
    const message = this.#message.value;
    const measuring = { work: new AbortController(), since: performance.now(), outdated: false };
    this.#measuring = measuring;
    report.setAttribute("aria-busy", "true");
    const reply =
      list &&
      (await this.#runner.run(
        {
          kind: "measure",
          file: list.bytes,
          message: message?.bytes ?? "",
          options: this.#options(list.name),
        },
        { signal: measuring.work.signal },
      ));
    this.#measuring = undefined;
    if (measuring.outdated) return this.#measure();

    this.#measured = reply?.ok ? reply : undefined;
    showRoom(this.#measured, message !== undefined);
    report.removeAttribute("aria-busy");
    if (!reply) report.replaceChildren();
    else if (!reply.ok) report.replaceChildren(drawProblem(reply.error, this.#remedies));
    else report.replaceChildren(drawReading(reply), ...drawNotices(reply.notices, this.#remedies));
  }

  /** A file keeps its name, but for the extension of another layout. */
  #resultName(name: string): string {
    const format = this.#as.value || (name === "" ? this.#measured?.format : "");
    if (name !== "" && !format) return name;
    const extension = this.#formats.find((known) => known.name === format)?.extension || "txt";
    return `${name.replace(/\.[^.]*$/, "") || "list"}.${extension.replace(".", "")}`;
  }

  async #hide(): Promise<void> {
    const list = this.#list.value;
    const message = this.#message.value;
    if (!list)
      return this.#outcome.fail(problem("there is no list", "paste one, or choose an example"));
    if (!message)
      return this.#outcome.fail(problem("there is no message", "type one, or choose a file"));
    const { key } = this.#keys;
    const options = {
      ...this.#options(list.name),
      context: this.#keys.context.value,
      as: this.#as.value,
      // Text is likely to be sent with no name, so it must be readable without one.
      resultName: list.name && this.#resultName(list.name),
    };
    const hidden = await this.#outcome.follow("Hiding", (watch) =>
      this.#runner.run(
        { kind: "hide", file: list.bytes, message: message.bytes, key, options },
        watch,
      ),
    );
    if (hidden) this.#show(hidden, list.name, key ? hidden.notices : [noKey, ...hidden.notices]);
  }

  #show(hidden: Hidden, given: string, notices: Notice[]): void {
    const name = () => this.#resultName(given); // The list may still be being measured.
    const shown = new Set(this.#measured?.notices.map(({ words }) => words));
    const text = textOf(hidden.bytes);
    const isDeck = hidden.cards.length > 0;
    const advice = isDeck
      ? "Sort a real deck in this order, or send the cards as text."
      : `The same ${counted(hidden.items, "item")}, in an order that carries the message.`;
    let body: HTMLElement[] = [
      make("p", "chip", usersText(name()), make("span", "help", sizeOf(hidden.bytes.length))),
    ];
    if (isDeck) body = drawDecks(hidden);
    else if (text !== undefined) body = drawText(text, "Result", "result");
    this.#outcome.show(
      isDeck ? "Your deck is ready" : "Your list is ready",
      make("p", "help", advice),
      ...body,
      drawActions(hidden.bytes, name, text),
      ...drawNotices(
        notices.filter(({ words }) => !shown.has(words)),
        this.#remedies,
      ),
    );
  }
}
