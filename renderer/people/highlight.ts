import { fold, plain } from '../../electron/contract/spelling';

export interface Piece {
  text: string;
  marked: boolean;
}

const MIN_NUMBER = 6;

/** Where a number that was typed in one piece stands in a text that groups it: as many of its last digits as fit. */
function placeOfNumber(folded: string, term: string): [from: number, to: number] | null {
  for (let at = 0; /^\d+$/.test(term) && at <= term.length - MIN_NUMBER; at++) {
    const found = new RegExp([...term.slice(at)].join('[ ()/.–-]*')).exec(folded);
    if (found) return [found.index, found.index + found[0].length];
  }
  return null;
}

/** Cuts a text where the terms match it, under the same spelling rules as the search. */
export function highlight(text: string, terms: readonly string[]): Piece[] {
  if (!terms.length) return [{ text, marked: false }];
  const letters = [...text];
  let folded = '';
  /** For each letter of `folded`, the letter of the text it comes from. */
  const origins: number[] = [];
  for (const [index, letter] of letters.entries()) {
    for (const char of plain(letter).replaceAll("'", '').split('')) {
      if (char === 'e' && /[aou]$/.test(folded)) continue;
      folded += char;
      origins.push(index);
    }
  }
  const marked = letters.map(() => false);
  for (const term of terms.map(fold).filter(Boolean)) {
    const number = placeOfNumber(folded, term);
    if (number) marked.fill(true, origins[number[0]], origins[number[1] - 1]! + 1);
    for (let at = folded.indexOf(term); at >= 0; at = folded.indexOf(term, at + 1)) {
      const startsWord = !/[a-z0-9]/.test(folded[at - 1] ?? '') || term.startsWith('@');
      if (startsWord || term.length >= 3)
        marked.fill(
          true,
          origins[at],
          Math.max(origins[at + term.length - 1]! + 1, origins[at + term.length] ?? letters.length),
        );
    }
  }
  const pieces: Piece[] = [];
  for (const [index, letter] of letters.entries()) {
    if (pieces.at(-1)?.marked === marked[index]) pieces.at(-1)!.text += letter;
    else pieces.push({ text: letter, marked: marked[index]! });
  }
  return pieces;
}

function nodeOf({ text, marked }: Piece): Node {
  return marked ? Object.assign(document.createElement('mark'), { textContent: text }) : new Text(text);
}

/**
 * Fills an element with the highlighted text. Template blocks for the pieces cost several milliseconds per key. Its
 * nodes are kept where they fit, so a line that stays the same is not laid out and painted again.
 */
export function marked(text: string, terms: readonly string[]): (element: HTMLElement) => void {
  return (element) => {
    let node = element.firstChild;
    for (const piece of highlight(text, terms)) {
      if (node && node instanceof HTMLElement === piece.marked) {
        const letters = (node.firstChild ?? node) as Text;
        if (letters.data !== piece.text) letters.data = piece.text;
        node = node.nextSibling;
      } else element.insertBefore(nodeOf(piece), node);
    }
    while (node) {
      const rest = node;
      node = node.nextSibling;
      rest.remove();
    }
  };
}
