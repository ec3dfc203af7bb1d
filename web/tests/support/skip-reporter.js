/** A reporter for Node's test runner that lists only the skipped tests. */
export default async function* skipReporter(events) {
  for await (const { type, data } of events) {
    if (type === "test:pass" && data.skip) yield `  ${data.name}${data.skip === true ? "" : `: ${data.skip}`}\n`;
  }
}
