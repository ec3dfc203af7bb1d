/**
 * Copies the text of a field. Where the browser refuses, it leaves the text selected and resolves to false.
 *
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 */
export async function copyField(field) {
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    // Frames and plain http have no clipboard, but may still run the old command.
    field.focus();
    field.select();
    return document.execCommand("copy");
  }
}
