/** How many brackets, blocks and prefix operators may be open at once. */
export const MAX_NESTING = 100;

/**
 * How tall a tree may grow. Each link of `a + b + …`, `a.b.c…` or `elsif` adds a level, so this
 * keeps every later phase, which recurses over the tree, within the stack.
 */
export const MAX_TREE_HEIGHT = 500;

/** In characters, for a number, a bit string, a string or a name. */
export const MAX_LITERAL_LENGTH = 10_000;

/** In characters, for one block. It bounds the memory that its tokens take. */
export const MAX_TEXT_LENGTH = 4_000_000;
