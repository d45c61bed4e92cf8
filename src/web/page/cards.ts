// Draws playing cards from their codes, such as "TH".
import { make } from "./dom.ts";
import { capital } from "./words.ts";

const suits: Record<string, [sign: string, name: string]> = {
  S: ["♠", "spades"],
  H: ["♥", "hearts"],
  D: ["♦", "diamonds"],
  C: ["♣", "clubs"],
};
const rankNames: Record<string, string> = { A: "ace", T: "10", J: "jack", Q: "queen", K: "king" };
/** Keeps phones from drawing a suit as an emoji. */
const asText = "\uFE0E";

function partsOf(code: string): { rank: string; sign: string; name: string } {
  const [rank = "", letter = ""] = code;
  const suit = code.length === 2 ? suits[letter] : undefined;
  if (!suit) return { rank: "Jkr", sign: "★", name: capital(code.toLowerCase()) };
  const name = capital(`${rankNames[rank] ?? rank} of ${suit[1]}`);
  return { rank: rank === "T" ? "10" : rank, sign: suit[0], name };
}

export function cardName(code: string): string {
  return partsOf(code).name;
}

export function drawCard<Card extends HTMLElement>(card: Card, code: string): Card {
  const { rank, sign, name } = partsOf(code);
  card.classList.add("card", /^.[HD]$/.test(code) ? "red" : "black");
  card.setAttribute("aria-label", name);
  Object.assign(card.dataset, { rank, sign: sign + asText });
  return card;
}

/** The cards in their order, each with its place. */
export function drawHand(codes: readonly string[], label: string): HTMLOListElement {
  const hand = make("ol", "hand");
  hand.setAttribute("aria-label", label);
  for (const code of codes) {
    const card = drawCard(make("span"), code);
    card.setAttribute("role", "img");
    hand.append(make("li", "", card));
  }
  return hand;
}
