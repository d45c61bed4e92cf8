// Bytes as text that needs no escapes in HTML or JavaScript: five characters for four bytes, where
// base64 would make the page half a megabyte larger.

const digits =
  "!#$%()*+,-./0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz|~";
const base = 85;

/** The first character tells how many zero bytes fill up the last four. */
export function toBase85(bytes: Uint8Array): string {
  const padded = new Uint8Array((bytes.length + 3) & ~3);
  padded.set(bytes);
  const words = new DataView(padded.buffer);
  const text = new Uint8Array((padded.length / 4) * 5);
  for (let from = 0, to = 0; from < padded.length; from += 4, to += 5) {
    let word = words.getUint32(from);
    for (let place = 4; place >= 0; --place, word = Math.floor(word / base)) {
      text[to + place] = digits.charCodeAt(word % base);
    }
  }
  return `${padded.length - bytes.length}${new TextDecoder().decode(text)}`;
}

export function fromBase85(text: string): Uint8Array<ArrayBuffer> {
  const values = new Uint8Array(128);
  for (let value = 0; value < base; ++value) values[digits.charCodeAt(value)] = value;
  const words = new DataView(new ArrayBuffer(Math.floor(text.length / 5) * 4));
  for (let from = 1, to = 0; to < words.byteLength; to += 4) {
    let word = 0;
    for (let place = 0; place < 5; ++place) {
      word = (Math.imul(word, base) + (values[text.charCodeAt(from++)] ?? 0)) | 0;
    }
    words.setInt32(to, word);
  }
  return new Uint8Array(words.buffer, 0, words.byteLength - Number(text[0]));
}
