// Most of a message is padding, so a run of spaces is stored as a marker and a count. Both are ASCII, which keeps a
// text valid in its encoding. A marker that the text itself holds is doubled.

const SPACES = 0x01;
const SPACES_AND_LINE_END = 0x02;
const [LF, CR, SPACE] = [0x0a, 0x0d, 0x20];
/** The byte that counts no spaces. */
const ZERO = 0x20;
const MAX_RUN = 0x7f - ZERO;
/** A buffer of more than 4 KB is slow to come by. */
const SCRATCH = Buffer.allocUnsafe(2 ** 16);

const isMarker = (byte: number): boolean => byte === SPACES || byte === SPACES_AND_LINE_END;

/** Spaces before `from` stay as they are. */
export function pack(bytes: Buffer, from = 0): Buffer {
  const { length } = bytes;
  const packed = length * 2 <= SCRATCH.length ? SCRATCH : Buffer.allocUnsafe(length * 2);
  let size = 0;
  for (let at = 0; at < length; ) {
    const start = at;
    const byte = bytes[at++] as number;
    if (byte !== SPACE || start < from) {
      packed[size++] = byte;
      if (isMarker(byte)) packed[size++] = byte;
      continue;
    }
    const limit = Math.min(start + MAX_RUN, length);
    while (at < limit && bytes[at] === SPACE) at++;
    const run = at - start;
    const endsLine = at + 1 < length && bytes[at] === CR && bytes[at + 1] === LF;
    if (run === 1 && !endsLine) {
      packed[size++] = SPACE;
      continue;
    }
    packed[size++] = endsLine ? SPACES_AND_LINE_END : SPACES;
    packed[size++] = ZERO + run;
    if (endsLine) at += 2;
  }
  return Buffer.from(packed.subarray(0, size));
}

export function unpack(packed: Buffer): Buffer {
  const bytes = Buffer.allocUnsafe(unpackedSize(packed)).fill(SPACE);
  let size = 0;
  for (let at = 0; at < packed.length; at++) {
    const byte = packed[at] as number;
    if (!isMarker(byte) || packed[++at] === byte) {
      bytes[size++] = byte;
      continue;
    }
    size += (packed[at] ?? ZERO) - ZERO;
    if (byte === SPACES) continue;
    bytes[size++] = CR;
    bytes[size++] = LF;
  }
  return bytes;
}

function unpackedSize(packed: Buffer): number {
  let size = 0;
  for (let at = 0; at < packed.length; at++) {
    const byte = packed[at] as number;
    if (!isMarker(byte) || packed[++at] === byte) size++;
    else size += (packed[at] ?? ZERO) - ZERO + (byte === SPACES ? 0 : 2);
  }
  return size;
}
