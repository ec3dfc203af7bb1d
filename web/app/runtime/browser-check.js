// The site builder puts this first in the page, as a classic script, so it keeps to what any browser has.
(() => {
  // These three came with Chrome 111, Firefox 115 and Safari 16.4.
  const isRecent =
    window.CSS &&
    CSS.supports("color", "color-mix(in srgb, red, red)") &&
    "toSorted" in Array.prototype &&
    "adoptedStyleSheets" in document;
  if (isRecent && window.WebAssembly) return;
  const cause = isRecent
    ? "knapfront needs WebAssembly, which is switched off in this browser."
    : "This browser is too old for knapfront, which needs Safari 16.4, Chrome 111, Firefox 115 or later.";
  if (window.name === "knapfront-view") parent.postMessage({ knapfront: "failed", cause }, "*");
  // The open template swallows the rest of the page, which then neither shows nor downloads anything.
  document.write(`<p role="alert" style="margin: 2em; font: 1.1em/1.5 sans-serif">${cause}</p><template>`);
})();
