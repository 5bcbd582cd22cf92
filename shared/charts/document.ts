// The few parts of the DOM that Plot draws with. A picture is only ever wanted as markup, and the build draws
// thousands, which takes twice as long on a whole DOM such as linkedom's.

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Safe both in a page and in an image, which is read as XML. */
const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => ENTITIES[character]);

export class SvgElement {
  readonly namespaceURI = "http://www.w3.org/2000/svg";
  readonly attributes = new Map<string, string>();
  readonly children: SvgElement[] = [];
  parentNode?: SvgElement;
  textContent = "";

  constructor(readonly tagName: string) {}

  get ownerDocument() {
    return document;
  }

  getAttribute(name: string) {
    return this.attributes.get(name) ?? null;
  }

  hasAttribute(name: string) {
    return this.attributes.has(name);
  }

  setAttribute(name: string, value: unknown) {
    this.attributes.set(name, String(value));
  }

  removeAttribute(name: string) {
    this.attributes.delete(name);
  }

  appendChild(child: SvgElement) {
    return this.insertBefore(child, null);
  }

  insertBefore(child: SvgElement, next: SvgElement | null) {
    child.remove();
    child.parentNode = this;
    this.children.splice(next ? this.children.indexOf(next) : this.children.length, 0, child);
    return child;
  }

  remove() {
    this.parentNode?.children.splice(this.parentNode.children.indexOf(this), 1);
    this.parentNode = undefined;
  }

  get innerHTML(): string {
    return escaped(String(this.textContent)) + this.children.map((child) => child.outerHTML).join("");
  }

  get outerHTML(): string {
    let tag = this.tagName;
    for (const [name, value] of this.attributes) tag += ` ${name}="${escaped(value)}"`;
    const inner = this.innerHTML;
    return inner ? `<${tag}>${inner}</${this.tagName}>` : `<${tag} />`;
  }
}

export const document = {
  documentElement: new SvgElement("svg"),
  createElementNS: (_namespace: string, name: string) => new SvgElement(name),
};
