// <knapfront-view>: knapfront in any page. The other end of its messages is app/embed/frame.js.
(() => {
  const tag = "knapfront-view";
  // A browser that is too old shows the element's own content, such as a link.
  if (!("adoptedStyleSheets" in document) || customElements.get(tag)) return;

  // A module has no currentScript, and a classic script cannot even mention import.meta.
  const script = document.currentScript?.getAttribute("src") ?? new Error().stack?.match(/\w+:\/\/\S+?\.js/)?.[0];
  const page = new URL("index.html", new URL(script ?? "", document.baseURI));
  const contentAttributes = ["link", "instance", "src", "example", "lesson"];
  const settingAttributes = ["panels", "lock", "theme", "adjacency", "tool", "pack", "focus"];

  // These heights are a guess, which holds the place until the frame says what it needs.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
    :host { display: block; width: 100%; container-type: inline-size; border-radius: 10px }
    :host([hidden]) { display: none }
    iframe { display: block; width: 100%; min-height: 100%; max-height: 100%; border: 0; border-radius: inherit;
      height: calc(clamp(304px, 44cqw, 448px) + 130px) }
    @container (max-width: 544px) { iframe { height: calc(var(--panels) * 326px + 200px) } }`);

  /** @param {string} url */
  async function download(url) {
    const response = await fetch(url).catch(() => undefined);
    if (response?.ok) return response.arrayBuffer();
    throw new Error(`${url} could not be downloaded${response ? ` (HTTP ${response.status})` : ""}`);
  }

  /**
   * Errors cross the port as plain objects, since Safari cannot post one.
   *
   * @param {{name: string, message: string}} error
   */
  function errorFrom({ name, message }) {
    if (name === "AbortError") return new DOMException(message, name);
    return name === "TypeError" ? new TypeError(message) : new Error(message);
  }

  class KnapfrontView extends HTMLElement {
    static observedAttributes = [...contentAttributes, ...settingAttributes, "height", "label"];

    #frame = Object.assign(document.createElement("iframe"), { name: tag, loading: "lazy", allow: "clipboard-write" });
    /** @type {Map<number, {resolve: (value: unknown) => void, reject: (error: Error) => void}>} */
    #calls = new Map();
    #lastCall = 0;
    /** @type {((port: MessagePort) => void) | undefined} */
    #resolveConnection;
    /** The port, once the frame has answered and every earlier message has gone. */
    #connection = this.#awaitConnection();
    /** The attributes that have changed since the frame was told. @type {Set<string>} */
    #changed = new Set();
    #failure = "";
    #neededHeight = "";

    constructor() {
      super();
      this.attachShadow({ mode: "open" }).adoptedStyleSheets = [sheet];
      this.#frame.onload = () =>
        setTimeout(() => this.#resolveConnection && this.#fail(`${page} did not answer`), 5000);
    }

    connectedCallback() {
      addEventListener("message", this.#onHandshake);
      // The fragment only spares a flash of the first example or of the wrong theme.
      const isPlain = !contentAttributes.some((name) => this.hasAttribute(name)) && !this.hasAttribute("panels");
      const theme = this.getAttribute("theme")?.match(/^(light|dark)$/)?.[0];
      this.#frame.src = `${page}${theme ? `#theme=${theme}` : isPlain ? "" : "#v=1"}`;
      this.#updateFrame();
      this.shadowRoot?.append(this.#frame);
    }

    disconnectedCallback() {
      removeEventListener("message", this.#onHandshake);
      this.#frame.remove();
      this.#disconnect("the element left the page");
    }

    /**
     * @param {string} name
     * @param {string | null} before
     * @param {string | null} now
     */
    attributeChangedCallback(name, before, now) {
      this.#updateFrame();
      if (this.#resolveConnection || before === now || name === "height" || name === "label") return;
      if (this.#changed.size === 0) this.#send(() => this.#attributeMessage(false));
      this.#changed.add(name);
    }

    get ready() {
      return this.#call("ready");
    }

    /** @param {string} text */
    load(text) {
      return this.#call("load", text);
    }

    instance() {
      return this.#call("instance");
    }

    report() {
      return this.#call("report");
    }

    /** @param {object} mark */
    async locate(mark) {
      const found = /** @type {{x: number, y: number} | null} */ (await this.#call("locate", mark));
      const box = this.#frame.getBoundingClientRect();
      // Slides scale their content with a transform.
      const scale = box.width / Number.parseFloat(getComputedStyle(this.#frame).width) || 1;
      return found && { x: box.x + found.x * scale, y: box.y + found.y * scale };
    }

    /**
     * @param {"change"} type
     * @param {(report: unknown, instance: unknown) => void} listener
     */
    on(type, listener) {
      if (type !== "change") throw new TypeError(`there is no event "${type}": use "change"`);
      /** @param {Event} event */
      const onChange = (event) => event instanceof CustomEvent && listener(event.detail.report, event.detail.instance);
      this.addEventListener(type, onChange);
      return () => this.removeEventListener(type, onChange);
    }

    #updateFrame() {
      const { style } = this.#frame;
      const panels = this.getAttribute("panels")?.match(/items|criteria|graph/g)?.length;
      this.#frame.title = this.getAttribute("label") || "Interactive knapsack problem and its Pareto frontier";
      style.setProperty("--panels", String(panels ?? 3));
      style.height = this.getAttribute("height")?.replace(/^[\d.]+$/, "$&px") || this.#neededHeight;
    }

    /** @param {boolean} isFirst */
    async #attributeMessage(isFirst) {
      const names =
        isFirst || contentAttributes.some((name) => this.#changed.has(name)) ? undefined : [...this.#changed];
      this.#changed.clear();
      const given = Object.fromEntries(
        [...contentAttributes, ...settingAttributes].map((name) => [name, this.getAttribute(name)]),
      );
      const content = { ...given, fitted: !this.hasAttribute("height") };
      if (names) return { method: "set", value: { ...content, names } };
      try {
        // Fetched here, they are relative to this page and carry its credentials.
        const file = given.src && !given.instance && (await download(given.src));
        const lessonFile = given.lesson && /[./]/.test(given.lesson) && (await download(given.lesson));
        return { method: "open", value: { ...content, file, lessonFile } };
      } catch (error) {
        return { method: "open", value: { ...content, error: { message: /** @type {Error} */ (error).message } } };
      }
    }

    /** @returns {Promise<MessagePort>} */
    #awaitConnection() {
      const connected = new Promise((resolve) => {
        this.#resolveConnection = resolve;
      });
      return connected.then(async (port) => {
        port.postMessage(await this.#attributeMessage(true));
        return port;
      });
    }

    /** @param {() => unknown} message */
    #send(message) {
      this.#connection = this.#connection.then(async (port) => {
        port.postMessage(await message());
        return port;
      });
    }

    /**
     * @param {string} method
     * @param {unknown} [argument]
     */
    #call(method, argument) {
      return new Promise((resolve, reject) => {
        if (this.#failure) throw new Error(this.#failure);
        const message = { id: ++this.#lastCall, method, value: structuredClone(argument) };
        this.#calls.set(message.id, { resolve, reject });
        this.#frame.loading = "eager";
        this.#send(() => message);
      });
    }

    /** @param {string} cause empty once the frame tries again */
    #fail(cause) {
      this.#failure = cause;
      if (!cause) return;
      for (const { reject } of this.#calls.values()) reject(new Error(cause));
      this.#calls.clear();
    }

    /** @param {string} cause */
    #disconnect(cause) {
      if (!this.#resolveConnection) {
        this.#fail(cause);
        this.#connection.then((port) => port.close());
        this.#connection = this.#awaitConnection();
      }
      this.#fail("");
    }

    /** @param {MessageEvent} event */
    #onHandshake = ({ source, origin, data }) => {
      const frameWindow = this.#frame.contentWindow;
      // A sandbox around this page takes the frame's origin away too.
      const expected = window.origin === "null" && origin === "null" ? origin : page.origin;
      if (!frameWindow || source !== frameWindow || origin !== expected) return;
      if (data?.knapfront === "failed") this.#fail(String(data.cause));
      if (data?.knapfront !== "hello") return;
      this.#disconnect("the frame was reloaded");
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (event) => this.#receive(event.data);
      frameWindow.postMessage({ knapfront: "connect" }, origin === "null" ? "*" : origin, [port2]);
      this.#resolveConnection?.(port1);
      this.#resolveConnection = undefined;
    };

    /** @param {{id: number, value?: unknown, error?: Error, change?: object, height?: number, failure?: string}} message */
    #receive({ id, value, error, change, height, failure }) {
      if (error) this.#calls.get(id)?.reject(errorFrom(error));
      else this.#calls.get(id)?.resolve(value);
      this.#calls.delete(id);
      if (failure !== undefined) this.#fail(failure);
      if (change) this.dispatchEvent(new CustomEvent("change", { detail: change, bubbles: true }));
      if (!height) return;
      this.#neededHeight = `${height}px`;
      this.#updateFrame();
    }
  }

  customElements.define(tag, KnapfrontView);
})();
