// Replays what each release did. The records are never edited, except to correct a wrong result.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { differences } from "./differences.js";
import { releasesDir, startObserving } from "./observe.js";

test("a record allows additions and nothing else", () => {
  const released = { z: [1, 2], radius: null, reason: "old", csv: ["a,b"] };
  assert.deepEqual(differences(released, { z: [1, 2], radius: 3, reason: "new", csv: ["a,b,c"], more: 1 }), []);
  for (const change of [{ z: [1, 3] }, { z: [1, 2, 3] }, { z: null }, { reason: undefined }, { csv: ["a,bc"] }]) {
    assert.equal(differences(released, { ...released, ...change }).length, 1, JSON.stringify(change));
  }
});

for (const release of readdirSync(releasesDir)) {
  test(`release ${release}`, async (t) => {
    const { observers, stop } = await startObserving(join(releasesDir, release, "files"));
    t.after(async () => assert.deepEqual(await stop(), []));
    for (const [kind, observe] of Object.entries(observers)) {
      await t.test(`its ${kind} still work`, async () => {
        const broken = [];
        for (const line of readFileSync(join(releasesDir, release, `${kind}.jsonl`), "utf8")
          .trimEnd()
          .split("\n")) {
          const { given, seen } = JSON.parse(line);
          broken.push(...differences(seen, await observe(given)).map((text) => `${JSON.stringify(given)}: ${text}`));
        }
        assert.deepEqual(broken, []);
      });
    }
  });
}
