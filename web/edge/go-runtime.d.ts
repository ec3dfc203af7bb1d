export default function createRuntime(
  scope: object,
): new () => { importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> };
