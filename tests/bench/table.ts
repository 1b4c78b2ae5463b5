type Cell = string | number | undefined;

function show(cell: Cell): string {
  if (typeof cell === "string") return cell;
  if (cell === undefined || Number.isNaN(cell)) return "-";
  const maximumFractionDigits = cell < 10 ? 2 : cell < 100 ? 1 : 0;
  return cell.toLocaleString("en", { maximumFractionDigits });
}

/** Prints a heading, and returns a function that prints a row. A last, extra cell is a note. */
export function table(title: string, labelWidth: number, columns: string[]) {
  const row = (label: string, ...cells: Cell[]) => {
    const shown = cells.map((cell, i) =>
      i < columns.length
        ? show(cell).padStart(Math.max(columns[i].length, 9) + 2)
        : `  ${show(cell)}`,
    );
    console.log(label.padEnd(labelWidth) + shown.join(""));
  };
  console.log(`\n${title}`);
  row("", ...columns);
  return row;
}
