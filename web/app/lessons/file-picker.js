import { element, sentenceOf, setText } from "../ui/dom.js";

/**
 * A hidden input that chooses a lesson file.
 *
 * @param {HTMLElement} problem says why a file was not opened
 * @param {(text: string) => void} open
 */
export function lessonFilePicker(problem, open) {
  const picker = element("input", { type: "file", accept: ".json,application/json", hidden: true });
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (!file) return;
    try {
      open(await file.text());
    } catch (error) {
      setText(problem, `${file.name} was not opened. ${sentenceOf(error)}`);
    }
    picker.value = "";
  });
  return picker;
}
