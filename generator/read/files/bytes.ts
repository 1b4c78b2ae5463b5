import { isUtf8 } from "node:buffer";

/** Windows-1252 from 0x80 to 0x9f. Some Node versions decode it as Latin-1, which differs here. */
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The text of a file, with LF line ends and no byte-order mark. Undefined if it is binary. */
export function decodeText(bytes: Buffer): string | undefined {
  const text = decode(bytes);
  if (text.slice(0, 4096).includes("\0")) return undefined;
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return (order === "big" ? units.swap16() : units).toString("utf16le");
  }
  if (isUtf8(bytes)) return bytes.toString("utf8");
  return bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (character) => windows1252[character.charCodeAt(0) - 0x80]);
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
