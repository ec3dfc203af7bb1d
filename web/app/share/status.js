import { copyField } from "../ui/clipboard.js";
import { button, element, embedded, fill, sentenceOf } from "../ui/dom.js";
import { download } from "../ui/download.js";

/** @typedef {ReturnType<typeof createStatus>} Status */
/** @typedef {{name: string, data: string | Blob | Uint8Array, type: string}} Saved */

/** The longest file, in bytes, that is offered as text in place of a download. */
const maxCopied = 2 << 20;

/** The line at the foot of the Share dialog, which says what each button did. */
export function createStatus() {
  const root = element("div", { class: "status row", role: "status" });
  /** @param {(string | HTMLElement)[]} parts */
  const say = (...parts) => fill(root, parts.filter(Boolean));

  /** @param {HTMLInputElement | HTMLTextAreaElement} field */
  async function copy(field) {
    const said = (await copyField(field)) ? "Copied." : "This browser would not copy. Press Ctrl+C or ⌘C.";
    if (root.contains(field)) root.firstChild?.replaceWith(said);
    else say(said);
  }

  /**
   * A host can block a frame's downloads, and the frame is not told. So a frame offers a second way.
   *
   * @param {string} name
   * @param {Blob} file
   */
  async function offerCopyInstead(name, file) {
    const warning = `If ${name} did not arrive, the page around this one blocks downloads.`;
    if (file.type === "image/png") return say(`${warning} Right-click the picture to save or copy it.`);
    if (file.size > maxCopied) return say(`${warning} Open the link in a tab of its own.`);
    const field = element("textarea", { rows: 1, wrap: "off", readonly: true, "aria-label": `Text of ${name}` });
    field.value = await file.text();
    say(
      warning,
      field,
      button("Copy its text", () => copy(field)),
    );
  }

  /** @param {() => Saved | Promise<Saved>} make */
  async function save(make) {
    try {
      const { name, data, type } = await make();
      const file = new Blob([/** @type {BlobPart} */ (data)], { type });
      download(name, file, type);
      if (embedded) await offerCopyInstead(name, file);
      else say(`Saved ${name}`);
    } catch (error) {
      say(element("span", { class: "bad" }, `${sentenceOf(error)} Nothing was saved.`));
    }
  }

  return { root, say, copy, save };
}
