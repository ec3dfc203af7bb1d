/** Only in a worker that runs sheet.wasm. The strings are the JSON of Answers and of a Reading. */
declare var knapfrontRead: (file: Uint8Array, answers: string) => string;
