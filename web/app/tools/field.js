import { button, element, sentenceOf } from "../ui/dom.js";

/** The message about the field that last refused a value. */
const bubble = element("p", { id: "field-error", class: "field-error", role: "alert" });

/** @param {HTMLElement} control */
function clearError(control) {
  if (!control.hasAttribute("aria-invalid")) return;
  control.removeAttribute("aria-invalid");
  control.removeAttribute("aria-describedby");
  bubble.remove();
}

/**
 * Runs a change. If that throws, the cause is shown at the control.
 *
 * @param {HTMLElement} control
 * @param {() => void} change
 */
export function attempt(control, change) {
  for (const other of document.querySelectorAll('[aria-describedby="field-error"]')) {
    clearError(/** @type {HTMLElement} */ (other));
  }
  try {
    change();
  } catch (error) {
    control.setAttribute("aria-invalid", "true");
    control.setAttribute("aria-describedby", bubble.id);
    bubble.textContent = sentenceOf(error);
    // It lives and dies with its tool or dialog.
    (control.closest("#tool, dialog") ?? document.body).append(bubble);
    const box = control.getBoundingClientRect();
    bubble.style.left = "0";
    bubble.style.left = `${Math.max(8, Math.min(box.left, innerWidth - bubble.offsetWidth - 8))}px`;
    bubble.style.top = `${box.top - bubble.offsetHeight - 4}px`;
  }
}

/**
 * A button for a change that may be refused.
 *
 * @param {string} label
 * @param {() => void} change
 * @param {Record<string, unknown>} [attributes]
 */
export function attemptButton(label, change, attributes) {
  const made = button(label, () => attempt(made, change), attributes);
  return made;
}

/**
 * A text field for a value that the studio owns. A refused text stays, with its message, until it is mended, Escape is
 * pressed or the value changes some other way.
 *
 * @param {Record<string, unknown>} attributes
 * @param {(text: string) => void} commit throws to refuse the text
 */
export function valueField(attributes, commit) {
  const input = element("input", { type: "text", inputmode: "decimal", autocomplete: "off", ...attributes });
  let value = "";
  const restore = () => {
    input.value = value;
    clearError(input);
  };
  input.addEventListener("change", () => attempt(input, () => commit(input.value)));
  input.addEventListener("keydown", (event) => event.key === "Escape" && restore());
  input.addEventListener("input", () => input.value === value && clearError(input));
  return {
    input,
    /** @param {string} text */
    show(text) {
      const abandoned = input.value !== text && input !== document.activeElement && !input.ariaInvalid;
      if (text === value && !abandoned) return;
      value = text;
      restore();
    },
  };
}
