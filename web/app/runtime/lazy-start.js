import { embedded } from "../ui/dom.js";

/** @template [Value=void] */
export function deferred() {
  const made = /** @type {{promise: Promise<Value>, resolve: (value: Value) => void}} */ ({});
  made.promise = new Promise((resolve) => {
    made.resolve = resolve;
  });
  return made;
}

/** Milliseconds that a frame must stay in view, so that scrolling past it costs nothing. */
const minTimeInView = 150;

const wanted = deferred();

/** Ends the wait of `whenWanted`. */
export const wake = () => wanted.resolve();

/** Resolves when the page should download its programs: in a frame, not before it is seen, focused or called. */
export async function whenWanted() {
  if (!embedded) return;
  let timer = 0;
  const observer = new IntersectionObserver((entries) => {
    clearTimeout(timer);
    if (entries[entries.length - 1].isIntersecting) timer = setTimeout(wake, minTimeInView);
  });
  observer.observe(document.body);
  addEventListener("focus", wake, { once: true });
  await wanted.promise;
  observer.disconnect();
}
