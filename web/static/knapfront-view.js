// <knapfront-view>: knapfront in any page. The other end of its messages is app/embed/frame.js.
(() => {
  const tag = "knapfront-view";
  if (customElements.get(tag)) return;

  // A module has no currentScript, and a classic script cannot even mention import.meta.
  const script = document.currentScript?.getAttribute("src") ?? new Error().stack?.match(/\w+:\/\/\S+?\.js/)?.[0];
  const page = new URL("index.html", new URL(script ?? "", document.baseURI));
  const contents = ["link", "instance", "src", "example", "lesson"];
  const settings = ["panels", "lock", "theme", "adjacency", "tool"];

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

  class KnapfrontView extends HTMLElement {
    static observedAttributes = [...contents, ...settings, "height", "label"];

    #frame = Object.assign(document.createElement("iframe"), { name: tag, loading: "lazy", allow: "clipboard-write" });
    /** @type {Map<number, {resolve: (value: unknown) => void, reject: (error: Error) => void}>} */
    #calls = new Map();
    #lastCall = 0;
    /** @type {((port: MessagePort) => void) | undefined} */
    #connect;
    /** The port, once the frame has answered and every earlier message has gone. */
    #line = this.#newLine();
    /** The attributes that have changed since the frame was told. @type {Set<string>} */
    #changed = new Set();
    #failure = "";
    #neededHeight = "";

    constructor() {
      super();
      this.attachShadow({ mode: "open" }).adoptedStyleSheets = [sheet];
      this.#frame.onload = () => setTimeout(() => this.#connect && this.#fail(`${page} did not answer`), 5000);
    }

    connectedCallback() {
      addEventListener("message", this.#greet);
      // The fragment only spares a flash of the first example or of the wrong theme.
      const isPlain = !contents.some((name) => this.hasAttribute(name)) && !this.hasAttribute("panels");
      const theme = this.getAttribute("theme")?.match(/^(light|dark)$/)?.[0];
      this.#frame.src = `${page}${theme ? `#theme=${theme}` : isPlain ? "" : "#v=1"}`;
      this.#dress();
      this.shadowRoot?.append(this.#frame);
    }

    disconnectedCallback() {
      removeEventListener("message", this.#greet);
      this.#frame.remove();
      this.#hangUp("the element left the page");
    }

    /**
     * @param {string} name
     * @param {string | null} before
     * @param {string | null} now
     */
    attributeChangedCallback(name, before, now) {
      this.#dress();
      if (this.#connect || before === now || name === "height" || name === "label") return;
      if (this.#changed.size === 0) this.#send(() => this.#describe(false));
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
      const heard = (event) => event instanceof CustomEvent && listener(event.detail.report, event.detail.instance);
      this.addEventListener(type, heard);
      return () => this.removeEventListener(type, heard);
    }

    #dress() {
      const { style } = this.#frame;
      const panels = this.getAttribute("panels")?.match(/items|criteria|graph/g)?.length;
      this.#frame.title = this.getAttribute("label") || "Interactive knapsack problem and its Pareto frontier";
      style.setProperty("--panels", String(panels ?? 3));
      style.height = this.getAttribute("height")?.replace(/^[\d.]+$/, "$&px") || this.#neededHeight;
    }

    /** @param {boolean} isFirst */
    async #describe(isFirst) {
      const names = isFirst || contents.some((name) => this.#changed.has(name)) ? undefined : [...this.#changed];
      this.#changed.clear();
      const given = Object.fromEntries([...contents, ...settings].map((name) => [name, this.getAttribute(name)]));
      const content = { ...given, fitted: !this.hasAttribute("height") };
      if (names) return { method: "set", value: { ...content, names } };
      try {
        // Fetched here, they are relative to this page and carry its credentials.
        const file = given.src && !given.instance && (await download(given.src));
        const lessonFile = given.lesson && /[./]/.test(given.lesson) && (await download(given.lesson));
        return { method: "open", value: { ...content, file, lessonFile } };
      } catch (error) {
        return { method: "open", value: { ...content, error } };
      }
    }

    /** @returns {Promise<MessagePort>} */
    #newLine() {
      const connected = new Promise((resolve) => {
        this.#connect = resolve;
      });
      return connected.then(async (port) => {
        port.postMessage(await this.#describe(true));
        return port;
      });
    }

    /** @param {() => unknown} message */
    #send(message) {
      this.#line = this.#line.then(async (port) => {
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
    #hangUp(cause) {
      if (!this.#connect) {
        this.#fail(cause);
        this.#line.then((port) => port.close());
        this.#line = this.#newLine();
      }
      this.#fail("");
    }

    /** @param {MessageEvent} event */
    #greet = ({ source, origin, data }) => {
      const partner = this.#frame.contentWindow;
      // A sandbox around this page takes the frame's origin away too.
      const expected = window.origin === "null" && origin === "null" ? origin : page.origin;
      if (!partner || source !== partner || origin !== expected) return;
      if (data?.knapfront === "failed") this.#fail(String(data.cause));
      if (data?.knapfront !== "hello") return;
      this.#hangUp("the frame was reloaded");
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (event) => this.#receive(event.data);
      partner.postMessage({ knapfront: "connect" }, origin === "null" ? "*" : origin, [port2]);
      this.#connect?.(port1);
      this.#connect = undefined;
    };

    /** @param {{id: number, value?: unknown, error?: Error, change?: object, height?: number, failure?: string}} news */
    #receive({ id, value, error, change, height, failure }) {
      if (error) this.#calls.get(id)?.reject(error);
      else this.#calls.get(id)?.resolve(value);
      this.#calls.delete(id);
      if (failure !== undefined) this.#fail(failure);
      if (change) this.dispatchEvent(new CustomEvent("change", { detail: change, bubbles: true }));
      if (!height) return;
      this.#neededHeight = `${height}px`;
      this.#dress();
    }
  }

  customElements.define(tag, KnapfrontView);
})();
