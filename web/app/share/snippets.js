/**
 * @typedef {object} Embedding
 * @property {string} page the page's address, with no fragment
 * @property {string} fragment
 * @property {string} title the user's own words
 * @property {number} height in CSS pixels
 */

/**
 * Text that stays text in HTML, in Markdown, and in the template languages of site generators.
 *
 * @param {string} text
 */
const escapeText = (text) =>
  text.replace(/\s+/g, " ").replace(/[&<>"'`*_[\]{}\\$~|@]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * The address without the few signs that URLs allow and that would end one in Markdown.
 *
 * @param {string} address
 */
const escapeAddress = (address) => address.replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);

/** @param {string} address */
const attribute = (address) => escapeAddress(address).replaceAll("&", "&amp;");

/** @param {Embedding} embedding */
export const linkOf = ({ page, fragment }) => escapeAddress(`${page}#${fragment}`);

/**
 * @param {Embedding} embedding
 * @param {string} source the attribute that takes the address
 */
const frame = (embedding, source = "src", size = `width="100%" height="${embedding.height}"`) =>
  `<iframe ${source}="${attribute(linkOf(embedding))}" title="${escapeText(embedding.title)}" ${size} loading="lazy" style="border:0"></iframe>`;

/** @type {Record<string, {label: string, hint: string, write: (embedding: Embedding) => string}>} */
export const snippets = {
  html: { label: "HTML", hint: "For any page, and for course systems that strip scripts.", write: frame },
  element: {
    label: "Element",
    hint: "Lets your page's script set the instance and check answers.",
    write: ({ page, fragment }) =>
      `<script src="${attribute(new URL("knapfront-view.js", page).href)}" defer></script>\n<knapfront-view link="${attribute(fragment)}"></knapfront-view>`,
  },
  markdown: {
    label: "Markdown",
    hint: "Where frames are stripped, as on GitHub, the link remains.",
    write: (embedding) => `${frame(embedding)}\n\n[${escapeText(embedding.title)}](${linkOf(embedding)})`,
  },
  quarto: {
    label: "Quarto",
    hint: "Shows in HTML output, and is left out of a PDF.",
    write: (embedding) => `\`\`\`{=html}\n${frame(embedding)}\n\`\`\``,
  },
  reveal: {
    label: "reveal.js",
    hint: "One slide. It starts afresh each time it is shown.",
    write: (embedding) => `<section>\n  ${frame(embedding, "data-src", 'class="r-stretch"')}\n</section>`,
  },
  jupyter: {
    label: "Jupyter",
    hint: "Run it in a Python cell.",
    write: (embedding) =>
      `from IPython.display import IFrame\nIFrame(${JSON.stringify(linkOf(embedding))}, width="100%", height=${embedding.height})`,
  },
};

/**
 * Whether an address is a file, this machine or a private network.
 *
 * @param {string} address
 */
export function isLocal(address) {
  const { protocol, hostname } = new URL(address);
  const privateRange = /^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+)+$/;
  return !protocol.startsWith("http") || privateRange.test(hostname) || /^[^.]*$|\.local(host)?$/.test(hostname);
}
