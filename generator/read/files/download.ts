// Arm's download holds every page up to five times. These rules leave one copy.

/** Whether a path inside a folder or archive is a repeat, or belongs to some other tool. */
export function isSkipped(path: string, isFolder: boolean): boolean {
  const names = path.split("/").filter((name) => name !== "" && name !== ".");
  const folders = isFolder ? names : names.slice(0, -1);
  return (
    names.some((name) => name.startsWith(".") && name !== "..") ||
    folders.some((name) => /_OPT$|^(diff-from-|__MACOSX$|node_modules$)/.test(name)) ||
    /(^|\/)onebigfile\.\w+$/i.test(path)
  );
}

/** Drops `xhtml/NAME.html` wherever `NAME.xml` lies beside the `xhtml` folder. */
export function withoutTwins<T extends { readonly file: string }>(sources: readonly T[]): T[] {
  const key = (source: T): string => source.file.toLowerCase().replaceAll("\\", "/");
  const present = new Set(sources.map(key));
  return sources.filter((source) => {
    const original = key(source).replace(/(^|\/)xhtml\/([^/]+)\.x?html?$/, "$1$2.xml");
    return original === key(source) || !present.has(original);
  });
}
