// Made-up pages in the markup of Arm's releases.

export const escape = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

const asl0 = {
  decode: "if size == '11' then UNDEFINED;\ninteger d = UInt(Rd);\ninteger n = UInt(Rn);",
  operation: "// Arm’s style — twice\nif n < 31 && d < 31 then\n    X[d, 64] = Twice(X[n, 64]);",
  library: "bits(N) Twice(bits(N) x)\n    return x<N-2:0> : '0';",
};
const asl1 = {
  decode: "if size == '11' then Undefined(); end;\nlet d = UInt(Rd);\nlet n = UInt(Rn);",
  operation: "if n < 31 && d < 31 then\n    X{64}(d) = Twice{64}(X{64}(n));\nend;",
  library: "func Twice{N}(x : bits(N)) => bits(N)\nbegin\n    return x[N-2:0] :: '0';\nend;",
};
export const code = { asl0, asl1 };

/** `opcode` fills bits 20:10, so pages with different opcodes share no word. */
const defaults = { id: "twice_reg", title: "TWICE (register)", opcode: 0, ...asl0 };
export type PageOptions = Partial<typeof defaults & { encodedIn: string }>;

const linked = (text: string) => escape(text).replace(/\b(UInt|Twice)\b/g, '<a link="x">$1</a>');
const binary = (value: number, width: number) => value.toString(2).padStart(width, "0");
const sizes = [
  ["00", "0", "8B"],
  ["00", "1", "16B"],
  ["01", "x", "4H"],
  ["1x", "x", "RESERVED"],
];
const sizeTable = (row: string, head: string, cell: string) =>
  `<table class="valuetable">${[["size", "Q", "&lt;T&gt;"], ...sizes]
    .map((texts, i) => {
      const tag = i === 0 ? head : cell;
      const kinds = ["bitfield", "bitfield", "symbol"];
      return `<${row}>${texts.map((text, j) => `<${tag} class="${kinds[j]}">${text}</${tag}>`).join("")}</${row}>`;
    })
    .join("\n")}</table>`;
const registerText = (field: string) =>
  `Is the name of a SIMD&amp;FP register, encoded in the "${field}" field.`;

export function xmlPage(options: PageOptions = {}) {
  const {
    id,
    title,
    opcode,
    decode,
    operation,
    encodedIn = "size:Q",
  } = { ...defaults, ...options };
  const bits = (hibit: number, digits: string) =>
    `<box hibit="${hibit}" width="${digits.length}">${digits.replace(/./g, "<c>$&</c>")}</box>`;
  const field = (hibit: number, width: number, name: string, text = "") =>
    `<box hibit="${hibit}" width="${width}" name="${name}" usename="1"><c colspan="${width}">${text}</c></box>`;
  const register = (name: string, source: string) =>
    `<explanation enclist="${id}_low, ${id}_high"><symbol>&lt;${name}&gt;</symbol><account><intro><para>${registerText(source)}</para></intro></account></explanation>`;
  const encoding = (half: string, q: number) =>
    `<encoding name="${id}_${half}" label="${half}" bitdiffs="Q == ${q}"><asmtemplate><text>TWICE  </text><a>&lt;Vd&gt;</a>.<a>&lt;T&gt;</a>, <a>&lt;Vn&gt;</a></asmtemplate></encoding>`;
  return `<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE instructionsection PUBLIC "-//ARM//DTD instructionsection //EN" "iform-p.dtd">
<instructionsection id="${id.toUpperCase()}" type="instruction">
<heading>${title}</heading>
<desc><brief><para>Doubles a “register”</para></brief></desc>
<classes><iclass name="Only" isa="A64">
<regdiagram form="32">
${bits(31, "0")}${field(30, 1, "Q")}
<box hibit="29" name="U" usename="1"><c>1</c></box>${bits(28, "01010")}
${field(23, 2, "size", "!= 10")}<box hibit="21"><c>(1)</c></box>
${bits(20, binary(opcode, 11))}
${field(9, 5, "Rn")}${field(4, 5, "Rd")}
</regdiagram>
${encoding("low", 0)}
${encoding("high", 1)}
<ps_section><ps><pstext section="Decode">${linked(decode)}</pstext></ps></ps_section>
</iclass></classes>
<explanations>
${register("Vd", "Rd")}
<explanation enclist="${id}_low, ${id}_high"><symbol>&lt;T&gt;</symbol><definition encodedin="${encodedIn}"><intro>Is an arrangement,</intro>
${sizeTable("row", "entry", "entry")}</definition></explanation>
${register("Vn", "Rn")}
</explanations>
<ps_section><ps><pstext section="Execute">${linked(operation)}</pstext></ps></ps_section>
</instructionsection>
`;
}

const xhtml = (heading: string, body: string) => `<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "xhtml11.dtd">
<html xmlns="http://www.w3.org/1999/xhtml"><head><link href="insn.css"/><title>${heading} -- A64</title></head><body><div class="topbar"/>
<h2 class="instruction-section">${heading}</h2>${body}
</body></html>
`;

export function xhtmlPage(options: PageOptions = {}) {
  const { id, title, opcode, decode, operation } = { ...defaults, ...options };
  const bits = (digits: string) => digits.replace(/./g, "<td>$&</td>");
  const wide = (width: number, text = "") => `<td colspan="${width}">${text}</td>`;
  const link = (name: string) => `<a href="#${name}">&lt;${name}&gt;</a>`;
  const symbol = (name: string, text: string) =>
    `<table><tr><td>&lt;${name}&gt;</td><td><a id="${name}"/>${text}</td></tr></table>`;
  const encoding = (half: string, q: number) =>
    `<div class="encoding"><h4 class="encoding">${half}<span class="bitdiff"> (Q == ${q})</span></h4><a id="${id}_${half}"/><p class="asm-code">TWICE  ${link("Vd")}.${link("T")}, ${link("Vn")}</p></div>`;
  return xhtml(
    title,
    `<p>Doubles a “register”</p>
<div class="regdiagram-32"><table>
<tr class="firstrow">${bits("0Q101010")}${wide(2, "!= 10")}<td>(1)</td>${bits(binary(opcode, 11))}${wide(5, "Rn")}${wide(5, "Rd")}</tr>
<tr class="secondrow">${wide(2)}<td>U</td>${wide(5)}${wide(2, "size")}${wide(22)}</tr>
</table></div>
${encoding("low", 0)}
${encoding("high", 1)}
<p class="pseudocode">${linked(decode)}</p>
<div class="explanations">
${symbol("Vd", `<p>${registerText("Rd")}</p>`)}
${symbol("T", `<p>Is an arrangement, encoded in <q>size:Q</q>:</p>${sizeTable("tr", "th", "td")}`)}
${symbol("Vn", `<p>${registerText("Rn")}</p>`)}
</div>
<div class="ps"><h3>Operation</h3><p class="pseudocode">${linked(operation)}</p></div>`,
  );
}

/** An alias of `twice_reg_low`. */
export const xmlAlias = () =>
  xmlPage({ id: "dbl_twice", title: "DBL" })
    .replace('type="instruction"', 'type="alias"')
    .replace("TWICE  ", "DBL  ")
    .replace(
      "</asmtemplate>",
      `$&<equivalent_to><asmtemplate><a href="twice_reg.xml#twice_reg_low">TWICE</a> &lt;Vd&gt;</asmtemplate><aliascond>Rn == Rd</aliascond></equivalent_to>`,
    );

/** `entries` are names with their pseudocode, already in markup. */
export const xmlLibraryOf = (entries: [name: string, markup: string][]) => `<?xml version="1.0"?>
<!DOCTYPE instructionsection PUBLIC "-//ARM//DTD instructionsection //EN" "iform-p.dtd">
<instructionsection id="shared_pseudocode" title="Shared Pseudocode Functions" type="pseudocode">
<ps_section howmany="${entries.length}">
${entries.map(([name, markup]) => `<ps name="${name}" secttype="Library"><pstext section="Functions">${markup}</pstext></ps>`).join("\n")}
</ps_section>
</instructionsection>
`;

export const xmlLibrary = (text = asl0.library) =>
  xmlLibraryOf([["shared/Twice", escape(text).replace("Twice", '<anchor link="x">$&</anchor>')]]);

export const xhtmlLibrary = (text = asl0.library) =>
  xhtml(
    "Shared Pseudocode Functions",
    `<div class="ps"><h3>Library pseudocode for shared/Twice</h3><p class="pseudocode">${linked(text)}</p></div>`,
  );
