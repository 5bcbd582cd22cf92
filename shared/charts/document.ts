// Outside a browser, Plot draws on this: as much of the DOM as it needs to write SVG. A full one, which makes a node
// and an event target of every attribute, takes as long again as Plot itself.

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\u00a0": "&#160;" };
const escaped = (text: string, unsafe: RegExp) => text.replace(unsafe, (character) => ENTITIES[character]);

class SvgText {
  parentNode: SvgElement | null = null;
  readonly outerHTML: string;

  constructor(text: unknown) {
    this.outerHTML = escaped(String(text), /[&<>\u00a0]/g);
  }
}

type SvgNode = SvgElement | SvgText;

class SvgElement {
  parentNode: SvgElement | null = null;
  childNodes: SvgNode[] = [];
  readonly tagName: string;
  readonly #attributes = new Map<string, string>();

  constructor(tagName: string) {
    this.tagName = tagName;
  }

  get ownerDocument() {
    return document;
  }

  get namespaceURI() {
    return "http://www.w3.org/2000/svg";
  }

  getAttribute(name: string) {
    return this.#attributes.get(name) ?? null;
  }

  getAttributeNames() {
    return [...this.#attributes.keys()];
  }

  setAttribute(name: string, value: unknown) {
    this.#attributes.set(name, String(value));
  }

  removeAttribute(name: string) {
    this.#attributes.delete(name);
  }

  insertBefore(child: SvgNode, next: SvgNode | null) {
    child.parentNode?.removeChild(child);
    child.parentNode = this;
    if (next) this.childNodes.splice(this.childNodes.indexOf(next), 0, child);
    else this.childNodes.push(child);
    return child;
  }

  appendChild(child: SvgNode) {
    return this.insertBefore(child, null);
  }

  removeChild(child: SvgNode) {
    this.childNodes = this.childNodes.filter((other) => other !== child);
    child.parentNode = null;
    return child;
  }

  remove() {
    this.parentNode?.removeChild(this);
  }

  set textContent(text: unknown) {
    this.childNodes = [];
    if (text !== null && text !== "") this.appendChild(new SvgText(text));
  }

  /** Knows three selectors: `*`, `tag` and `[attribute]`. */
  querySelectorAll(selector: string): SvgElement[] {
    const match = /^(?:\*|(\w+)|\[([\w-]+)\])$/.exec(selector);
    if (!match) throw new Error(`Charts drawn outside a browser cannot select "${selector}".`);
    const [, tag, attribute] = match;
    const found: SvgElement[] = [];
    const search = ({ childNodes }: SvgElement) => {
      for (const child of childNodes) {
        if (!(child instanceof SvgElement)) continue;
        if ((!tag || child.tagName === tag) && (!attribute || child.#attributes.has(attribute))) found.push(child);
        search(child);
      }
    };
    search(this);
    return found;
  }

  querySelector(selector: string): SvgElement | null {
    return this.querySelectorAll(selector)[0] ?? null;
  }

  get innerHTML(): string {
    return this.childNodes.map((child) => child.outerHTML).join("");
  }

  get outerHTML(): string {
    let attributes = "";
    for (const [name, value] of this.#attributes) attributes = ` ${name}="${escaped(value, /"|&(?! )/g)}"${attributes}`;
    const start = `<${this.tagName}${attributes}`;
    return this.childNodes.length > 0 ? `${start}>${this.innerHTML}</${this.tagName}>` : `${start} />`;
  }
}

export const document = {
  documentElement: new SvgElement("svg"),
  createElementNS: (_: string, tagName: string) => new SvgElement(tagName),
  createTextNode: (text: unknown) => new SvgText(text),
} as unknown as Document;
