// What the oldest supported browsers lack. The site builder runs this before the page's other modules.

// Safari 16 and Chrome before 120.
URL.canParse ??= (url, base) => {
  try {
    return Boolean(base === undefined ? new URL(url) : new URL(url, base));
  } catch {
    return false;
  }
};

// Firefox before 119 does not reflect ARIA attributes as properties.
for (const state of "Busy Checked Current Disabled Expanded Hidden Invalid Label Live Pressed Selected".split(" ")) {
  const attribute = `aria-${state.toLowerCase()}`;
  if (`aria${state}` in Element.prototype) continue;
  Object.defineProperty(Element.prototype, `aria${state}`, {
    get() {
      return this.getAttribute(attribute);
    },
    set(value) {
      if (value == null) this.removeAttribute(attribute);
      else this.setAttribute(attribute, value);
    },
  });
}
