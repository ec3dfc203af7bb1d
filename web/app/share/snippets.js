/**
 * @typedef {object} Embedding
 * @property {string} page the page's address, with no fragment
 * @property {string} fragment
 * @property {string} title the user's own words
 * @property {number} height in CSS pixels
 * @property {number} [width] in CSS pixels; without it, all the width there is
 * @property {boolean} [fixedHeight] whether the element too takes that height, and not its content's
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
 * data-external keeps pandoc, and so Quarto's embed-resources, from inlining the page.
 *
 * @param {Embedding} embedding
 * @param {string} source the attribute that takes the address
 */
const frame = (embedding, source = "src", size = `width="${embedding.width ?? "100%"}" height="${embedding.height}"`) =>
  `<iframe ${source}="${attribute(linkOf(embedding))}" title="${escapeText(embedding.title)}" ${size} loading="lazy" style="border:0" data-external="1"></iframe>`;

/**
 * What is left for the reader where a course system strips frames or scripts.
 *
 * @param {Embedding} embedding
 */
const htmlLink = (embedding) => `<a href="${attribute(linkOf(embedding))}">${escapeText(embedding.title)}</a>`;

/** @param {Embedding} embedding */
const markdownLink = (embedding) => `[${escapeText(embedding.title)}](${linkOf(embedding)})`;

/** @param {Embedding} embedding */
function elementCode(embedding) {
  const { page, fragment, width, height, fixedHeight } = embedding;
  const size = `${fixedHeight ? ` height="${height}"` : ""}${width ? ` style="max-width:${width}px"` : ""}`;
  return `<script src="${attribute(new URL("knapfront-view.js", page).href)}" defer data-external="1"></script>
<knapfront-view link="${attribute(fragment)}"${size}>${htmlLink(embedding)}</knapfront-view>`;
}

/** @type {Record<string, {label: string, hint: string, write: (embedding: Embedding) => string}>} */
export const snippets = {
  html: {
    label: "HTML",
    hint: "For any page. A site that forbids embedding shows only a link.",
    write: (embedding) => `${frame(embedding)}\n<p>${htmlLink(embedding)}</p>`,
  },
  element: {
    label: "HTML with script",
    hint: "For programmers: your page's script can set the instance and check answers.",
    write: elementCode,
  },
  markdown: {
    label: "Markdown",
    hint: "A site that forbids embedding, such as GitHub, shows only a link.",
    write: (embedding) => `${frame(embedding)}\n\n${markdownLink(embedding)}`,
  },
  quarto: {
    label: "Quarto",
    hint: "Shows in HTML output. A PDF keeps the link.",
    write: (embedding) => `\`\`\`{=html}\n${frame(embedding)}\n\`\`\`\n\n${markdownLink(embedding)}`,
  },
  reveal: {
    label: "reveal.js",
    hint: "One slide, which it fills. It starts afresh each time it is shown.",
    write: (embedding) =>
      `<section>\n  ${frame(embedding, "data-src", 'class="r-stretch"')}\n  <small>${htmlLink(embedding)}</small>\n</section>`,
  },
  jupyter: {
    label: "Jupyter",
    hint: "Run it in a Python cell. An untrusted notebook shows only the link.",
    write: (embedding) => `from IPython.display import HTML, IFrame, display
display(IFrame(${JSON.stringify(linkOf(embedding))}, width=${embedding.width ?? '"100%"'}, height=${embedding.height}))
display(HTML('${htmlLink(embedding)}'))`,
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
