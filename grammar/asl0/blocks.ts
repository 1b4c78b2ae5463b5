// ASL0's off-side rule. A block is the rest of its header's line, and the lines below that are
// indented further. Inside a statement, line breaks and indentation mean nothing.
import { EOF } from "chevrotain";
import type { Statement } from "../ast.js";
import { describe } from "../common/messages.js";
import type { Rule } from "../common/rules.js";
import * as T from "../tokens.js";
import { hasCommentInside, indentationOf } from "./layout.js";
import { Asl0Types } from "./types.js";

/** The margin of the text as a whole: every line is indented further. */
export const OUTSIDE = -1;

export abstract class Asl0Blocks extends Asl0Types {
  /** A declaration of several names gives a statement for each. */
  protected abstract readonly statement: Rule<Statement[]>;
  /** The indentation of the line that the statement ahead starts on. */
  protected margin = OUTSIDE;

  /** `margin` is the indentation of the header's line. */
  protected readonly block: Rule<Statement[], [margin: number]> = this.rule(
    "block",
    this.nested((margin: number) => {
      const statements: Statement[] = [];
      let column: number | undefined;
      this.repeatWhile(
        () => this.isInside(margin),
        () => {
          column = this.ACTION(() => this.align(column));
          this.margin = column ?? margin;
          const some = this.besideOthers(() => this.use(this.statement));
          this.ACTION(() => some.forEach((each) => statements.push(each)));
        },
      );
      return statements;
    }),
  );

  /** A block that may be empty only where a comment stands for it. */
  protected readonly body = this.rule("body", (margin: number): Statement[] => {
    const statements = this.useWith(this.block, margin);
    if (statements.length === 0) this.refuseEmptyBlock(margin);
    return statements;
  });

  /** That of the next token's line, if it is the first there. */
  protected indentation(): number | undefined {
    if (this.sees(EOF)) return OUTSIDE;
    const previous = this.LA(0);
    return indentationOf(
      this.source.text,
      previous.tokenType === EOF ? undefined : previous,
      this.LA(1),
    );
  }

  protected isInside(margin: number): boolean {
    return (this.indentation() ?? Infinity) > margin;
  }

  /** The lines of a block start in one column: that of the first. */
  private align(column: number | undefined): number | undefined {
    const indentation = this.indentation();
    if (column !== undefined && indentation !== undefined && indentation !== column) {
      this.refuseMisaligned();
    }
    return column ?? indentation;
  }

  protected refuseFlattened(what: string): never {
    return this.fail(
      "indentation",
      `Expected ${what} to be indented under the line above. ASL0 marks blocks by indentation, and this text's seems to have been flattened.`,
    );
  }

  /** The spaces and comments before the next token. */
  protected gap(): string {
    return this.source.text.slice(T.endOf(this.LA(0)), this.sees(EOF) ? undefined : this.start());
  }

  private refuseEmptyBlock(margin: number): void {
    const gap = this.gap();
    // Flattened text may have a comment in its header's column, and the block's statements next.
    const blockIsOver = this.sees(T.Else) || this.sees(T.Elsif) || !this.isInside(margin - 1);
    if (hasCommentInside(gap, margin) || (blockIsOver && gap.includes("/"))) return;
    if (this.sees(EOF) || this.isInside(margin)) this.missing("a statement");
    this.refuseFlattened(describe(this.LA(1)));
  }

  protected refuseMisaligned(): never {
    return this.fail("indentation", "This line's indentation matches that of no open block.");
  }
}
