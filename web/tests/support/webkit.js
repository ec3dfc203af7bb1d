// WebKitGTK, which has Safari's engine, driven by the few WebDriver commands that the tests need.
import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { onPath, serve, startDisplay } from "./harness.js";

const driverPath = onPath("WebKitWebDriver");

/** For a test's `skip` option. */
export const noWebKit = !(driverPath && onPath("Xvfb")) && "WebKitWebDriver or Xvfb is not installed";

/** Resolves to the first truthy result of `attempt`, which may throw meanwhile. */
export async function until(attempt) {
  for (const end = Date.now() + 60_000; ; await sleep(100)) {
    try {
      const result = await attempt();
      if (result) return result;
      throw new Error(`never true: ${attempt}`);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** Starts a browser that closes when the test ends. */
export async function launchWebKit(t) {
  // The driver cannot choose a free port itself.
  const { origin, close } = await serve();
  await close();
  const screen = await startDisplay();
  const env = { ...process.env, DISPLAY: screen.display, NO_AT_BRIDGE: "1" };
  const driver = spawn(driverPath, [`--port=${new URL(origin).port}`], { env, stdio: "ignore", detached: true });
  t.after(() => {
    process.kill(-driver.pid);
    screen.stop();
  });

  async function send(path, body) {
    const response = await fetch(origin + path, body && { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await until(() => send("/status"));
  const { sessionId } = await send("/session", { capabilities: {} });
  const command = (path, body) => send(`/session/${sessionId}/${path}`, body);
  await command("window/rect", { x: 0, y: 0, width: 1200, height: 900 });

  return {
    goto: (url) => command("url", { url }),
    /** Resolves to the value of an expression, or of its promise. */
    evaluate: (expression) => command("execute/sync", { script: `return ${expression}`, args: [] }),
    screenshot: async () => Buffer.from(await command("screenshot"), "base64"),
    drag({ x, y }, dx, dy) {
      const moveTo = (share) => ({ type: "pointerMove", x: Math.round(x + share * dx), y: Math.round(y + share * dy) });
      const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
      const actions = [moveTo(0), down, moveTo(0.3), moveTo(0.6), moveTo(1), up];
      return command("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
  };
}
