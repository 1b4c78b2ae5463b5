import { identifier } from "./text.js";

/** Gives out identifiers that differ from each other and from those that are taken. */
export class Names<Owner> {
  private readonly given = new Map<Owner, string>();
  readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  of(owner: Owner, wanted: string): string {
    let name = this.given.get(owner);
    if (name === undefined) {
      const stem = (name = identifier(wanted));
      for (let n = 2; this.taken.has(name); n++)
        name = /\d$/.test(stem) ? `${stem}_${n}` : stem + n;
      this.taken.add(name);
      this.given.set(owner, name);
    }
    return name;
  }
}
