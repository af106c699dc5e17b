// @ts-check
// Views describe elements with `h`, and `patch` changes only what differs, so focus, scroll and typing survive every update.
// Strings become text nodes and nothing else: there is no way to give markup.

/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown) | Record<string, string>>} Props */
/** @typedef {{ tag: string, props: Props, children: Child[] }} Spec */
/** @typedef {Spec | string | number | false | null | undefined | Children} Child */
/** @typedef {{ [index: number]: Child, length: number }} Children */

/** @type {WeakMap<Node, { key: string, props: Props }>} */
const drawn = new WeakMap();

/**
 * @param {string} tag Such as `div.card.wide`.
 * @param {Props} props Attributes, `on...` handlers, a `style` object, and a `key` for an item of a list.
 * @param {Child[]} children
 * @returns {Spec}
 */
export function h(tag, props = {}, ...children) {
  return { tag, props, children };
}

/** @param {Element} parent @param {Child} content @returns {void} */
export function patch(parent, content) {
  const old = new Map([...parent.childNodes].map((node) => [drawn.get(node)?.key, node]));
  /** @type {Map<string, number>} */
  const seen = new Map();
  const nodes = flatten(content).map((spec) => {
    const kind = typeof spec === "string" ? "#text" : `${spec.tag} ${spec.props.key ?? ""}`;
    seen.set(kind, (seen.get(kind) ?? 0) + 1);
    const key = `${kind} ${seen.get(kind)}`;
    const node = old.get(key) ?? create(spec, parent);
    old.delete(key);
    update(node, spec, key);
    return node;
  });
  for (const gone of old.values()) gone.remove();
  arrange(parent, nodes);
}

/** @param {Child} content @returns {(Spec | string)[]} */
function flatten(content) {
  if (Array.isArray(content)) return content.flatMap(flatten);
  if (content === false || content === null || content === undefined || content === "") return [];
  return [typeof content === "object" ? /** @type {Spec} */ (content) : String(content)];
}

/** @param {Spec | string} spec @param {Element} parent @returns {ChildNode} */
function create(spec, parent) {
  if (typeof spec === "string") return document.createTextNode(spec);
  const [name = "div"] = spec.tag.split(".");
  return name === "svg" || parent instanceof SVGElement
    ? document.createElementNS("http://www.w3.org/2000/svg", name)
    : document.createElement(name);
}

/** @param {ChildNode} node @param {Spec | string} spec @param {string} key @returns {void} */
function update(node, spec, key) {
  if (typeof spec === "string") {
    if (node.nodeValue !== spec) node.nodeValue = spec;
    return void drawn.set(node, { key, props: {} });
  }
  const element = /** @type {HTMLElement} */ (node);
  const before = drawn.get(node)?.props ?? {};
  const classes = [...spec.tag.split(".").slice(1), spec.props.class].filter(Boolean).join(" ");
  /** @type {Props} */
  const props = { ...spec.props, class: classes || undefined, key: undefined };
  for (const name of Object.keys({ ...before, ...props })) {
    if (props[name] !== before[name]) assign(element, name, props[name]);
  }
  drawn.set(node, { key, props });
  patch(element, spec.children);
}

/** @param {HTMLElement} element @param {string} name @param {Props[string]} value @returns {void} */
function assign(element, name, value) {
  if (name.startsWith("on")) Reflect.set(element, name, value);
  else if (value === false || value === null || value === undefined) element.removeAttribute(name);
  else if (typeof value === "object") Object.entries(value).forEach(([property, set]) => element.style.setProperty(property, set));
  else element.setAttribute(name, value === true ? "" : String(value));
}

/** Moving an element takes away its focus, so the others are moved around the one that has it.
 * @param {Element} parent @param {ChildNode[]} nodes @returns {void} */
function arrange(parent, nodes) {
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node.parentNode === parent && node.contains(document.activeElement)) {
      while (next && next !== node) {
        const displaced = next;
        next = next.nextSibling;
        parent.append(displaced);
      }
    }
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
  }
}
