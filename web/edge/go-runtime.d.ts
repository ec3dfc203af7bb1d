export { default } from "../app/go-runtime.js";
