// The site builder writes go-runtime.js from the Go toolchain's wasm_exec.js.

export interface Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
  _scheduledTimeouts: Map<number, number>;
}

/** Returns the class that runs a Go program, whose js.Global() is then the given object. */
export default function createRuntime(scope: object): new () => Go;
