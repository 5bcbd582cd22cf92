import { DOMParser } from "linkedom/worker";

/** What Plot draws on outside a browser. It is XML because linkedom's HTML leaves `&` and `<` unescaped in attributes. */
export const document = new DOMParser().parseFromString("<svg />", "image/svg+xml") as unknown as Document;
