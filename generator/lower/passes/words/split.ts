// Keeps integers of 33 to a few hundred bits in int32 variables, so that they need no bigint.
import { add } from "../../ir/arithmetic.js";
import { truncate } from "../../ir/bitwise.js";
import {
  assign,
  int,
  integerShape,
  newVariable,
  ref,
  smallValue,
  store,
  type Block,
  type Stmt,
  type Store,
  type Variable,
} from "../../ir/nodes.js";
import { fits32, fitsNumber, INT32 } from "../../ir/range.js";
import {
  eachStatement,
  mapBlocks,
  mapOperands,
  someExpression,
  someStatement,
} from "../../ir/walk.js";
import { wordCount, wordName, wordOf } from "../../ir/word-operations.js";
import { WordExpander } from "./expander.js";
import { MAX_WORDS } from "./expansions.js";

function wordsFor(variable: Variable): Variable[] | undefined {
  const { sort, range, width, name, named, mutable } = variable;
  const count = wordCount(range);
  // An integer of up to 52 bits is quick as a double. Bits are sure to be cut up again.
  if (sort !== "integer" || count > MAX_WORDS || (width ? fits32(range) : fitsNumber(range)))
    return undefined;
  return Array.from({ length: count }, (_, i) => {
    const own = wordOf(ref(variable), i).range;
    return Object.assign(
      newVariable(
        wordName(name, i, count),
        integerShape(own.min === own.max ? INT32 : own),
        mutable,
      ),
      { named },
    );
  });
}

/** Copies and fills of a varying width are the runtime's, as are very wide ones. */
function isSplitStore(s: Stmt): s is Store {
  const bits = s.kind === "store" ? (smallValue(s.width) ?? 0) : 0;
  return bits > 32 && bits <= 32 * MAX_WORDS;
}

export function splitIntoWords(body: Block): Block {
  const split = new Map<Variable, readonly Variable[]>();
  eachStatement(body, (s) => {
    const words = s.kind === "assign" && !split.has(s.variable) && wordsFor(s.variable);
    if (words) split.set(s.variable, words);
  });
  const x = new WordExpander(split);
  if (!someExpression(body, x.isWide) && !someStatement(body, isSplitStore)) return body;

  function rewriteStatement(s: Stmt): Block {
    const variables = s.kind === "assign" && split.get(s.variable);
    if (variables) {
      // One word's new value may be another's old one.
      const values = x
        .words(s.value, variables.length)
        .map((word) => (word.op === "ref" && word.variable.mutable ? x.copy(word, "word") : word));
      return variables.map((variable, i) => assign(variable, values[i]));
    }
    if (isSplitStore(s)) {
      const [bits, offset] = [smallValue(s.width)!, x.narrow(s.offset)];
      return x.words(s.value, Math.ceil(bits / 32)).map((word, i) => {
        const width = int(Math.min(32, bits - 32 * i));
        return store(s.bank, add(offset, int(32 * i)), width, truncate(word, width));
      });
    }
    return [
      mapBlocks(
        mapOperands(s, (operand) => x.narrow(operand)),
        rewriteBlock,
      ),
    ];
  }

  function rewriteBlock(block: Block): Block {
    const { out, held } = x;
    const own: Stmt[] = (x.out = []);
    x.held = new Map(held);
    for (const s of block) {
      x.known.clear();
      const parts = rewriteStatement(s);
      own.push(...parts);
    }
    x.out = out;
    x.held = held;
    return own;
  }

  return rewriteBlock(body);
}
