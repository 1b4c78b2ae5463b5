import { isUtf8 } from "node:buffer";

/** Windows-1252 from 0x80 to 0x9f. Some Node versions decode it as Latin-1, which differs here. */
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const [CR, LF] = [13, 10];

/** The text of a file, with LF line ends and no byte-order mark. Undefined if it is binary. */
export function decodeText(bytes: Buffer): string | undefined {
  const text = decode(bytes);
  if (text.slice(0, 4096).includes("\0")) return undefined;
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (!order && isUtf8(bytes)) {
    return (bytes.includes(CR) ? withLineFeeds(new Uint8Array(bytes)) : bytes).toString("utf8");
  }
  const units = new Uint16Array(order ? bytes.length >> 1 : bytes.length);
  for (let i = 0; i < units.length; i++) {
    if (order) units[i] = order === "big" ? bytes.readUInt16BE(2 * i) : bytes.readUInt16LE(2 * i);
    else units[i] = bytes[i] >> 5 === 4 ? windows1252.charCodeAt(bytes[i] - 0x80) : bytes[i];
  }
  return withLineFeeds(units).toString("utf16le");
}

/** In place, because a replacement in a string takes memory for every match. */
function withLineFeeds(units: Uint8Array | Uint16Array): Buffer {
  let length = 0;
  for (let i = 0; i < units.length; i++) {
    if (units[i] !== CR) units[length++] = units[i];
    else if (units[i + 1] !== LF) units[length++] = LF;
  }
  return Buffer.from(units.buffer, 0, length * units.BYTES_PER_ELEMENT);
}

/** Without a byte-order mark, mostly ASCII text still shows it: every other byte is zero. */
function utf16Order(bytes: Buffer): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const sample = Math.min(bytes.length, 256) & ~1;
  const zeros = [0, 0];
  for (let i = 0; i < sample; i++) if (bytes[i] === 0) zeros[i & 1]++;
  if (zeros[0] === 0 && zeros[1] > sample / 4) return "little";
  if (zeros[1] === 0 && zeros[0] > sample / 4) return "big";
  return undefined;
}
