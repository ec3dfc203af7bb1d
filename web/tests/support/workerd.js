// Runs the built Worker in the real workerd, as its Wrangler configuration describes it.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Miniflare } from "miniflare";
import { root } from "./harness.js";

/** Resolves to `{url, close}`. */
export async function startWorker() {
  const dir = join(root, "dist/edge");
  const config = JSON.parse(await readFile(join(dir, "wrangler.json"), "utf8"));
  const worker = new Miniflare({
    name: config.name,
    compatibilityDate: config.compatibility_date,
    scriptPath: join(dir, config.main),
    modules: true,
    modulesRoot: dir,
    modulesRules: [
      { type: "ESModule", include: ["**/*.js"] },
      { type: "CompiledWasm", include: ["**/*.wasm"] },
    ],
    assets: { directory: join(dir, config.assets.directory), routerConfig: { has_user_worker: true } },
    host: "127.0.0.1",
    port: 0,
    // Otherwise miniflare downloads a sample of Cloudflare's request data.
    cf: false,
  });
  return { url: (await worker.ready).href, close: () => worker.dispose() };
}
