// Arm's download, put together from the releases in ../shared.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { releaseFolder } from "../support/releases.js";
import { xmlLibraryOf } from "./markup-pages.js";
import { archiveOf, type Files } from "./support.js";

/** A release's shared_pseudocode.html as shared_pseudocode.xml. */
export async function sharedPseudocodeXml(release: "2022-09" | "2025-09") {
  const html = readFileSync(join(await releaseFolder(release), "shared_pseudocode.html"), "utf8");
  const entries = html.matchAll(
    /Library pseudocode for ([^<]+)<[^]*?<p class="pseudocode">([^]*?)<\/p>/g,
  );
  const anchored = (code: string) =>
    code.replace(/<a id="([^"]*)"\/>(\w*)/g, '<anchor link="$1">$2</anchor>');
  return xmlLibraryOf([...entries].map(([, name, code]) => [name, anchored(code)]));
}

/** A .tar.gz of the 2023-03 XML pages that `keep` picks, with the 2022-09 library and all repeats. */
export async function realDownload(keep = (_name: string) => true) {
  const [xml, html] = [await releaseFolder("2023-03"), await releaseFolder("2022-09")];
  const twins = new Set(readdirSync(html));
  const files: Files = { "ISA_A64_xml.pdf": "%PDF-1.7" };
  const pages: Buffer[] = [];
  const add = (name: string, content: Buffer) => {
    files[`ISA_A64_xml/${name}`] = files[`ISA_A64_xml_OPT/${name}`] = content;
    const twin = name.replace(/\.xml$/, ".html");
    if (!twins.has(twin)) return;
    const page = readFileSync(join(html, twin));
    files[`ISA_A64_xml/xhtml/${twin}`] = page;
    files[`ISA_A64_xml/diff-from-2022-12/${twin}`] = `${page}`.replace(
      "UInt",
      "<del>S</del><ins>U</ins>Int",
    );
  };
  for (const name of readdirSync(xml).filter((each) => !each.endsWith(".xml") || keep(each))) {
    const content = readFileSync(join(xml, name));
    add(name, content);
    if (name.endsWith(".xml")) pages.push(content);
  }
  add("shared_pseudocode.xml", Buffer.from(await sharedPseudocodeXml("2022-09")));
  files["ISA_A64_xml/onebigfile.xml"] = Buffer.concat(pages);
  return archiveOf(files);
}
