import { call, type Formula, type Reference } from '../rules/formula';

/** By token number, from 0x09. */
const COMPARISONS = ['<', '<=', '=', '>=', '>', '<>'];
/** By function number: the name, and how many operands it has unless the token says so. */
const FUNCTIONS: Record<number, [string, number]> = {
  3: ['ISERROR', 1],
  8: ['ROW', 0],
  32: ['LEN', 1],
  34: ['TRUE', 0],
  35: ['FALSE', 0],
  36: ['AND', 0],
  37: ['OR', 0],
  38: ['NOT', 1],
  39: ['MOD', 2],
  82: ['SEARCH', 2],
  115: ['LEFT', 2],
  116: ['RIGHT', 2],
  118: ['TRIM', 1],
  124: ['FIND', 2],
  128: ['ISNUMBER', 1],
  129: ['ISBLANK', 1],
};

function referenceIn(bytes: Buffer): Reference {
  const fixedRow = !(bytes.readUInt8(3) & 0x80);
  const fixedColumn = !(bytes.readUInt8(3) & 0x40);
  return {
    row: fixedRow ? bytes.readUInt16LE(0) + 1 : bytes.readInt16LE(0),
    column: fixedColumn ? bytes.readUInt8(2) : bytes.readInt8(2),
    fixedRow,
    fixedColumn,
  };
}

/** Reads the formula of a conditional format, whose tokens come operands first. */
export function decodeFormula(tokens: Buffer): Formula {
  const stack: Formula[] = [];
  let at = 0;
  const take = (size: number): Buffer => tokens.subarray(at, (at += size));
  const apply = (name: string, count: number): void =>
    void stack.push(call(name, ...stack.splice(stack.length - count)));
  while (at < tokens.length) {
    const byte = take(1).readUInt8();
    // Tokens from 0x20 come in three variants that mean the same here.
    const token = byte < 0x20 ? byte : (byte & 0x1f) | 0x20;
    if (token >= 0x09 && token <= 0x0e && stack.length > 1) apply(COMPARISONS[token - 0x09]!, 2);
    else if (token === 0x17) {
      const [length = 0, isWide] = take(2);
      stack.push({ constant: isWide ? take(length * 2).toString('utf16le') : take(length).toString('latin1') });
    } else if (token === 0x1d) stack.push({ constant: !!take(1).readUInt8() });
    else if (token === 0x1e) stack.push({ constant: take(2).readUInt16LE() });
    else if (token === 0x1f) stack.push({ constant: take(8).readDoubleLE() });
    else if (token === 0x24 || token === 0x2c) {
      const reference = referenceIn(take(4));
      stack.push(token === 0x2c || (reference.fixedRow && reference.fixedColumn) ? reference : null);
    } else if (token === 0x21 || token === 0x22) {
      const count = token === 0x22 ? take(1).readUInt8() : undefined;
      const known = FUNCTIONS[take(2).readUInt16LE()];
      if (!known) return null;
      apply(known[0], count ?? known[1]);
    } else {
      // Brackets, spaces and the hint to recalculate often do not change the result.
      const isNeutral = token === 0x15 || (token === 0x19 && !(take(3).readUInt8() & ~0x41));
      if (!isNeutral) return null;
    }
  }
  return stack.length === 1 ? stack[0]! : null;
}
