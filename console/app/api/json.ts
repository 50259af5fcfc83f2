/** A JSON number that JavaScript would round, kept as it was written. */
export class ExactNumber {
  constructor(readonly text: string) {}

  toString() {
    return this.text;
  }
}

// JSON.parse and JSON.stringify carry such a number as a string with this prefix, which no user's text can guess.
const marker = `exact-${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`;
const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const marked = new RegExp(`"${marker}([^"]+)"`, 'g');

function wouldRound(number: string) {
  return !Number.isFinite(Number(number)) || (number.replace(/\D/g, '').length > 15 && String(Number(number)) !== number);
}

/** JSON.parse, but a number that would be rounded becomes an ExactNumber. */
export function parseJson(text: string): unknown {
  const plain: unknown = JSON.parse(text);
  const guarded = text.replace(stringOrNumber, (token) => (token.startsWith('"') || !wouldRound(token) ? token : `"${marker}${token}"`));
  if (guarded === text) return plain;
  return JSON.parse(guarded, (_, value: unknown) =>
    typeof value === 'string' && value.startsWith(marker) ? new ExactNumber(value.slice(marker.length)) : value,
  );
}

/** The reverse of `parseJson`. */
export function stringifyJson(value: unknown, indent?: number) {
  return JSON.stringify(value, (_, part: unknown) => (part instanceof ExactNumber ? marker + part.text : part), indent).replace(
    marked,
    '$1',
  );
}
