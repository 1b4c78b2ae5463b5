import { commonKeywords, Scanner } from "../common/scanner.js";
import * as T from "../tokens.js";

export function createAsl1Scanner(): Scanner {
  const symbols = [T.DoubleBracket, T.ColonColon, T.GreaterEqual, T.ShiftRight];
  // Words that ASL1 reserved late, or that Arm's releases use as names, count only in their place.
  const qualifier = { type: T.Qualifier, before: [T.Func, T.Accessor, T.Getter, T.Identifier] };
  const structure = { type: T.Structure, before: [T.LeftBrace] };
  return new Scanner(symbols, {
    ...commonKeywords,
    ARBITRARY: T.Arbitrary,
    UNKNOWN: { type: T.Arbitrary, before: [T.Colon] },
    accessor: { type: T.Accessor, before: [T.Identifier] },
    array: T.ArrayOf,
    as: T.As,
    begin: T.Begin,
    collection: structure,
    config: { type: T.Storage, before: [T.Identifier] },
    constant: T.Storage,
    end: T.End,
    exception: structure,
    func: T.Func,
    getter: T.Getter,
    impdef: qualifier,
    implementation: qualifier,
    let: T.Storage,

    noreturn: qualifier,
    pass: { type: T.Pass, before: [T.Semicolon] },
    pragma: T.Pragma,
    print: T.Print,
    println: T.Print,
    pure: qualifier,
    readonly: qualifier,
    real: T.SimpleType,
    record: structure,
    recurselimit: T.RecurseLimit,
    setter: T.Setter,
    string: T.SimpleType,
    subtypes: T.Subtypes,
    type: { type: T.Type, before: [T.Identifier] },
    unreachable: T.Unreachable,
    var: T.Storage,
    where: T.Where,
    with: T.With,
  });
}
