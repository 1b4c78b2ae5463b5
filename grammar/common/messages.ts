// The wording of syntax errors.
import { EOF, tokenLabel, type IParserErrorMessageProvider, type IToken } from "chevrotain";

const SHOWN_LENGTH = 40;

/** What could have followed where each entry rule stopped. */
const CONTINUATIONS: Record<string, string> = {
  declarations: "a declaration",
  statements: "a statement",
  expression: "an operator",
};

export function describe({ tokenType, image }: IToken): string {
  if (tokenType === EOF) return "the end of the pseudocode";
  if (image === "") return tokenLabel(tokenType);
  const shown = image.slice(0, SHOWN_LENGTH).split(/[\r\n]/)[0];
  return `\`${shown}${shown === image ? "" : "…"}\``;
}

export function expected(what: string, found: IToken): string {
  return `Expected ${what}, but found ${describe(found)}.`;
}

function anyOf(paths: IToken["tokenType"][][]): string {
  const labels = [
    ...new Set(paths.filter((path) => path.length > 0).map(([first]) => tokenLabel(first))),
  ];
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(labels);
}

export const messages: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: (error) => expected(tokenLabel(error.expected), error.actual),
  buildNotAllInputParsedMessage: ({ firstRedundant, ruleName }) =>
    expected(CONTINUATIONS[ruleName], firstRedundant),
  buildNoViableAltMessage: ({ customUserDescription, expectedPathsPerAlt, actual }) =>
    expected(customUserDescription ?? anyOf(expectedPathsPerAlt.flat()), actual[0]),
  buildEarlyExitMessage: ({ customUserDescription, expectedIterationPaths, actual }) =>
    expected(customUserDescription ?? anyOf(expectedIterationPaths), actual[0]),
};
