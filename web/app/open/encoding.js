/** The encodings that the dialog offers, by WHATWG label. The first is what the reader assumes. */
export const encodings = {
  "windows-1252": "Western European",
  macintosh: "Western European, Mac",
  "iso-8859-15": "Western European, ISO",
  "windows-1250": "Central European",
  "iso-8859-2": "Central European, ISO",
  "windows-1257": "Baltic",
  "windows-1254": "Turkish",
  "windows-1253": "Greek",
  "windows-1251": "Cyrillic",
  "koi8-r": "Cyrillic, KOI8-R",
  "koi8-u": "Cyrillic, KOI8-U",
  ibm866: "Cyrillic, DOS",
  "x-mac-cyrillic": "Cyrillic, Mac",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-874": "Thai",
  "windows-1258": "Vietnamese",
  gb18030: "Chinese, GBK",
  big5: "Chinese, Big5",
  shift_jis: "Japanese, Shift JIS",
  "euc-jp": "Japanese, EUC",
  "euc-kr": "Korean",
};

export const assumedEncoding = "windows-1252";

/**
 * Whether the data is text in something other than UTF-8 or UTF-16. Workbooks, like UTF-16, hold zeros.
 *
 * @param {Uint8Array} data
 */
export function isLegacyText(data) {
  if (data.includes(0)) return false;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(data);
    return data.includes(0x1b); // the escapes of ISO-2022-JP
  } catch {
    return true;
  }
}

/**
 * Turns a text that is not Unicode into UTF-8. The browser has every WHATWG encoding, so this costs no download.
 *
 * @param {Uint8Array} data
 * @param {string} [encoding]
 */
export function toUnicode(data, encoding) {
  if (!encoding) return data;
  let decoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new Error(`unknown encoding "${encoding}": use a label such as windows-1251, macintosh, gbk or shift_jis`);
  }
  return isLegacyText(data) ? new TextEncoder().encode(decoder.decode(data)) : data;
}

/**
 * The first few cells whose reading depends on the encoding.
 *
 * @param {Uint8Array} data
 * @param {string} encoding
 */
export function sampleNames(data, encoding) {
  const start = Math.max(0, data.findIndex((byte) => byte > 0x7f) - 100);
  const cells = new TextDecoder(encoding).decode(data.subarray(start, start + 4000)).split(/[\r\n\t,;"|]/);
  return cells.filter((cell) => /\P{ASCII}/u.test(cell)).slice(0, 6);
}

/**
 * Whether the assumed encoding gives nonsense. A Western name has an accent or two; another script has little else.
 *
 * @param {Uint8Array} data
 */
export function looksGarbled(data) {
  const faults = sampleNames(data, "utf-8").join("").split("\ufffd").length - 1;
  const text = sampleNames(data, assumedEncoding).join("");
  return faults > 2 && text.replace(/\p{ASCII}/gu, "").length > text.replace(/[^a-z]/gi, "").length;
}
