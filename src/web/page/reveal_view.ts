// The view that reveals a message.
import type { About } from "../module/library.ts";
import type { FileOptions, Notice, Revealed } from "../module/lineup.d.mts";
import { CardPicker } from "./card_picker.ts";
import { drawActions, drawText, textOf } from "./delivery.ts";
import { byId, goTo, make } from "./dom.ts";
import { KeyFields } from "./key_fields.ts";
import { drawNotices, type Remedies } from "./notices.ts";
import { Outcome } from "./outcome.ts";
import { offerFormats, ReadingFields } from "./reading_fields.ts";
import type { Runner } from "./runner.ts";
import { SourceField } from "./source_field.ts";
import { offerStarters } from "./starters.ts";
import { problem, sizeOf } from "./words.ts";

export class RevealView {
  readonly #list = new SourceField("reveal-list");
  readonly #original = new SourceField("reveal-original");
  readonly #keys = new KeyFields("reveal");
  readonly #reading = new ReadingFields("reveal");
  readonly #repair = byId("reveal-repair", HTMLInputElement);
  readonly #remedies = this.#makeRemedies();
  readonly #outcome = new Outcome("reveal", "Nothing was revealed", this.#remedies);
  readonly #runner: Runner;

  constructor(runner: Runner) {
    this.#runner = runner;
    offerStarters("reveal-starters", this.#original);
    this.#list.files.acceptDrops(byId("reveal", HTMLElement));
    byId("reveal-form", HTMLFormElement).addEventListener("submit", () => this.#reveal());
  }

  start({ formats, deck }: About): void {
    offerFormats(this.#reading.format, formats);
    new CardPicker(this.#list, deck);
  }

  #makeRemedies(): Remedies {
    return {
      ...this.#reading.remedies,
      moved_items: {
        label: "Try a repair",
        apply: () => {
          this.#repair.checked = true;
          void this.#reveal();
        },
      },
      changed_items: {
        label: "Try a repair with the original list",
        apply: () => {
          this.#repair.checked = true;
          goTo(this.#original.area);
        },
      },
    };
  }

  async #reveal(): Promise<void> {
    const list = this.#list.value;
    if (!list)
      return this.#outcome.fail(problem("there is no list", "paste the one that you were sent"));
    const original = this.#original.value;
    // The mark keeps the list's encoding from being applied to an original that was typed.
    const marked = original?.name === "" ? `\uFEFF${textOf(original.bytes) ?? ""}` : undefined;
    const options: FileOptions = {
      ...this.#reading.options(list.name),
      ...(original && { original: marked ?? original.bytes, originalName: original.name }),
      context: this.#keys.context.value,
      repair: this.#repair.checked,
    };
    const revealed = await this.#outcome.follow("Revealing", (watch) =>
      this.#runner.run({ kind: "reveal", file: list.bytes, key: this.#keys.key, options }, watch),
    );
    if (revealed) this.#show(revealed, revealed.notices);
  }

  #show({ bytes, plain, weak }: Revealed, notices: Notice[]): void {
    const text = plain ? textOf(bytes) : undefined;
    const asFile = `The message is a file of ${sizeOf(bytes.length)}, not text. Ask its sender what kind it is.`;
    const body =
      text === undefined ? [make("p", "", asFile)] : drawText(text, "Message", "revealed");
    const notes = drawNotices(notices, this.#remedies);
    this.#outcome.show(
      weak ? "This may be chance, and not a message" : "Here is the message",
      ...(weak ? [...notes, ...body] : body),
      drawActions(bytes, () => (text === undefined ? "message.bin" : "message.txt"), text),
      ...(weak ? [] : notes),
    );
  }
}
