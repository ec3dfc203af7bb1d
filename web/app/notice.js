import { button, closeButton, element, fill, find, sentenceOf, setText } from "./dom.js";

export function clearNotice() {
  fill(find("#notice"));
}

/**
 * Shows a message until it is closed or replaced. An Error shows as a problem, and a string as news.
 *
 * @param {unknown} message
 * @param {{suffix?: string, retry?: () => void, action?: HTMLElement, lasting?: boolean}} options
 */
export function notify(message, { suffix, retry, action, lasting } = {}) {
  const again = () => {
    clearNotice();
    retry?.();
  };
  fill(
    find("#notice"),
    element(
      "div",
      { class: message instanceof Error && "problem" },
      element("p", {}, sentenceOf(message), suffix && ` ${suffix}`),
      retry && button("Try again", again),
      action,
      !lasting && closeButton(clearNotice),
    ),
  );
}

let pending = { text: "", timer: 0 };

/**
 * Has a screen reader say a text, once it has stopped changing.
 *
 * @param {string} text
 */
export function announce(text) {
  if (text === pending.text) return;
  clearTimeout(pending.timer);
  pending = { text, timer: setTimeout(() => setText(find("#announcer"), text), 300) };
}
