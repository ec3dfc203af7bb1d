/**
 * Ebitengine expects a page to itself: it takes over the body, cancels keys, wheel and touch, reloads when WebGL is
 * lost, keeps the first pixel ratio it sees, polls gamepads and runs a frame sixty times a second. This stand-in for
 * the global object gives it one canvas and nothing else, and leaves the page to say when a frame runs.
 *
 * @param {WebGL2RenderingContext} gl
 */
export function createCanvasScope(gl) {
  const { canvas } = gl;
  const ignore = () => {};
  const stubElement = () => ({
    style: {},
    addEventListener: ignore,
    appendChild: ignore,
    setAttribute: ignore,
    focus: ignore,
  });
  const body = { ...stubElement(), clientWidth: canvas.width, clientHeight: canvas.height };

  /** @type {(() => void) | undefined} */
  let nextFrame;
  let frameDue = false;

  // The Go runtime adds the built-ins that it needs itself.
  const scope = Object.create(null);
  Object.assign(scope, {
    Error,
    ArrayBuffer,
    Int32Array,
    Float32Array,
    addEventListener: ignore,
    window: scope,
    screen: { width: screen.width, height: screen.height },
    navigator: { getGamepads: () => null },
    Document: class {
      get hidden() {
        return false;
      }
    },
    document: {
      ...stubElement(),
      body,
      head: stubElement(),
      documentElement: stubElement(),
      hasFocus: () => true,
      createElement: () => ({ ...stubElement(), getContext: () => gl }),
    },
    /** @param {() => void} frame */
    requestAnimationFrame(frame) {
      nextFrame = frame;
      if (frameDue) requestAnimationFrame(runFrame);
    },
  });

  function runFrame() {
    const frame = nextFrame;
    nextFrame = undefined;
    frameDue = !frame;
    body.clientWidth = canvas.width;
    body.clientHeight = canvas.height;
    frame?.();
  }

  return {
    scope,
    /** @param {Uint8Array} marks */
    paint(marks) {
      scope.knapfrontPaint(marks);
      runFrame();
    },
  };
}
