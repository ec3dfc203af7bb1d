// Finds the features of style sheets and scripts that MDN's data says the oldest supported browsers lack.
import { createRequire } from "node:module";
import { generate, parse, walk } from "css-tree";
import { isIdentifier } from "typescript/ast/is";
import { API } from "typescript/sync";

const data = createRequire(import.meta.url)("@mdn/browser-compat-data");

const oldest = { safari: 16.4, chrome: 111, firefox: 115 };

const versionOf = (text) => Number.parseFloat(String(text).replace("≤", ""));

/** The browsers that lack an entry of MDN's data. `hasPrefix` says whether a vendor's form is used as well. */
function lacking(entry, hasPrefix = () => false) {
  const works = (support, version) =>
    versionOf(support.version_added) <= version &&
    !(versionOf(support.version_removed) <= version) &&
    !support.flags &&
    !support.alternative_name &&
    (!support.prefix || hasPrefix(support.prefix));
  return Object.keys(entry?.__compat ? oldest : {}).filter(
    (browser) => ![entry.__compat.support[browser]].flat().some((support) => works(support, oldest[browser])),
  );
}

/** The shallowest entry of a name under some entries. */
function entryNamed(name, parents) {
  if (parents.length === 0) return undefined;
  const children = parents.flatMap((parent) => Object.entries(parent).filter(([key]) => key !== "__compat"));
  return (
    children.find(([key]) => key === name)?.[1] ??
    entryNamed(
      name,
      children.map(([, child]) => child),
    )
  );
}

/** Lists `{name, browsers, place}`. What stands in `@supports`, or after a fallback for its property, is let through. */
export function newerCss(text) {
  const { properties, selectors, types, "at-rules": atRules } = data.css;
  const found = [];
  walk(parse(text, { parseCustomProperty: true }), function (node, item) {
    const declared = (name) => this.block?.children.some((other) => other.property === name);
    const check = (name, entry, hasPrefix) => {
      const browsers = name.startsWith("-") ? [] : lacking(entry, hasPrefix);
      if (browsers.length > 0) found.push({ name, browsers, place: generate(this.rule?.prelude ?? node).slice(0, 80) });
    };
    const property = properties[this.declaration?.property];
    if (node.type === "Atrule" && node.name === "supports") return this.skip;
    if (node.type === "Declaration" && item?.prev?.data.property === node.property) return this.skip;
    if (node.type === "Atrule") check(`@${node.name}`, atRules[node.name]);
    if (node.type === "Feature") check(node.name, atRules.media[node.name]);
    if (node.type === "Declaration")
      check(node.property, properties[node.property], (prefix) => declared(prefix + node.property));
    if (node.type === "Identifier" && lacking(property).length === 0)
      check(node.name, property?.[node.name], () => true);
    if (node.type === "Function") check(`${node.name}()`, entryNamed(node.name, [types]) ?? property?.[node.name]);
    if (node.type === "Dimension") check(node.unit, types.length[node.unit]);
    if (node.type.startsWith("Pseudo") && !node.name.startsWith("-")) check(`:${node.name}`, selectors[node.name]);
    if (node.type === "Rule" && this.rule) check("nesting", selectors.nesting);
    if (node.value === "/" && property === properties.content) check("alternative text", property.alt_text);
  });
  return found;
}

/** The entries that may describe a built-in. A member of a mixin, such as ARIAMixin, is listed under each of its users. */
function entriesFor(name, owner) {
  const interfaces = { ...data.api, ...data.javascript.builtins, ...data.webassembly.api };
  if (!owner) return [interfaces[name] ?? data.api.Window[name]];
  if (owner === "CSSStyleProperties") return [data.css.properties[name.replace(/[A-Z]/g, "-$&").toLowerCase()]];
  const entry = interfaces[owner.replace(/^Readonly|Constructor$/, "")];
  const member = entry?.[name] ?? entry?.[`${name}_static`];
  // The fields of an options object have no entry of their own, and an old browser ignores them.
  if (member || /(Options|Init)$/.test(owner)) return [member];
  return Object.values(interfaces).flatMap((other) => other[name] ?? []);
}

/** The same for the scripts of a TypeScript project that `include` accepts. Types tell which built-in a name means. */
export function newerJavaScript(config, include) {
  const api = new API();
  try {
    const { program, checker } = api.createSnapshot({ openProjects: [config] }).getProjects()[0];
    const places = new Map();
    for (const file of program.getSourceFileNames().filter(include)) {
      const names = [];
      const collect = (node) => void (isIdentifier(node) ? names.push(node) : node.forEachChild(collect));
      collect(program.getSourceFile(file));
      for (const symbol of checker.getSymbolAtLocation(names)) {
        if (/\/lib\.[\w.]+\.d\.ts$/.test(symbol?.declarations[0]?.path)) places.set(symbol, file);
      }
    }
    return [...places].flatMap(([symbol, place]) => {
      // TypeScript gives static members, such as URL.canParse, no named owner.
      const owner = symbol.getParent()?.name;
      const statics = Object.values(data.api).flatMap((entry) => entry[`${symbol.name}_static`] ?? []);
      const entries = owner === "__type" ? statics : entriesFor(symbol.name, owner);
      const [browsers = []] = entries.map((entry) => lacking(entry)).sort((a, b) => a.length - b.length);
      return browsers.length > 0 ? [{ name: symbol.name, browsers, place }] : [];
    });
  } finally {
    api.close();
  }
}
