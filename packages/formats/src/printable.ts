/** Control characters, line and paragraph separators, and the marks that reorder a line. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** The text as one line that is safe on a terminal: each control character becomes `\u001b` or the like. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${hexadecimal(character)}`);
}

/** The four digits of a UTF-16 code unit. */
export function hexadecimal(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, '0');
}
