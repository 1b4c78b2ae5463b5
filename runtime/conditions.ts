/** For each condition code, a bit for each value of NZCV under which it holds. */
const truthTables = new Uint16Array([
  0xf0f0, 0x0f0f, 0xcccc, 0x3333, 0xff00, 0x00ff, 0xaaaa, 0x5555, 0x0c0c, 0xf3f3, 0xaa55, 0x55aa,
  0x0a05, 0xf5fa, 0xffff, 0xffff,
]);

export function conditionHolds(condition: number, flags: number): boolean {
  return ((truthTables[condition] >> flags) & 1) !== 0;
}
