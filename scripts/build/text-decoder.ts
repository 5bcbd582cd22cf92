// The library's TextDecoder. Node 20's own reads Windows-1252 as Latin-1, and loses dashes and curly quotes.
export { TextDecoder } from "@exodus/bytes/encoding-lite.js";
