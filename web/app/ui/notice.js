import { button, closeButton, element, embedded, fill, find, sentenceOf, setText } from "./dom.js";

export function clearNotice() {
  fill(find("#notice"));
}

/**
 * Shows a message until it is closed or replaced. An Error shows as a problem, and a string as news. With `keep`
 * it goes under the present message. Returns a function that withdraws it.
 *
 * @param {unknown} message
 * @param {{suffix?: string, retry?: () => void, action?: HTMLElement, lasting?: boolean, keep?: boolean}} options
 */
export function notify(message, { suffix, retry, action, lasting, keep } = {}) {
  const earlier = keep && document.querySelector("#notice p")?.textContent;
  const again = () => {
    clearNotice();
    retry?.();
  };
  const notice = element(
    "div",
    { class: message instanceof Error && "problem" },
    element("p", {}, earlier && `${earlier}\n`, sentenceOf(message), suffix && ` ${suffix}`),
    retry && button("Try again", again),
    action,
    !lasting && closeButton(clearNotice),
  );
  fill(find("#notice"), notice);
  return () => notice.remove();
}

/** The last words on each topic, and those of them not yet said. @type {Map<string, string>[]} */
const [latest, pending] = [new Map(), new Map()];
let timer = 0;

/**
 * Has a screen reader say a text, once it has stopped changing, unless it is already the last word on its topic.
 *
 * @param {string} text
 */
export function announce(text, topic = "result") {
  if (text === latest.get(topic)) return;
  latest.set(topic, text);
  pending.delete(topic);
  if (!text) return;
  pending.set(topic, text);
  clearTimeout(timer);
  timer = setTimeout(speak, 300);
}

function speak() {
  if (pending.size > 0) setLiveText(find("#announcer"), [...pending.values()].join(" "));
  pending.clear();
}

/**
 * Fills a live region. A frame with neither focus nor pointer is silent, so as not to interrupt its host.
 *
 * @param {Element} region
 * @param {string} text
 */
export function setLiveText(region, text) {
  const attended = !embedded || document.hasFocus() || document.body.matches(":hover");
  region.setAttribute("aria-live", attended ? "polite" : "off");
  setText(region, text);
}
