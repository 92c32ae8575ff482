import { button, html } from "./dom.js";

/**
 * @template T
 * @typedef {object} Column
 * @property {string} title
 * @property {(item: T) => string | number} key what the column sorts by, and shows if it has no `cell`
 * @property {(item: T) => Node | string} [cell]
 * @property {boolean} [number] whether it is aligned as one
 * @property {boolean} [bar] whether its cells come from `barCell`
 */

const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });

/**
 * A table that sorts by the heading that is clicked. With `choose`, a row is picked by a click or the arrow keys.
 * @template T
 * @param {T[]} items @param {Column<T>[]} columns @param {(item: T) => void} [choose]
 */
export function sortableTable(items, columns, choose) {
  const align = (/** @type {Column<T>} */ column) => ({ class: column.number ? "number" : column.bar ? "bars" : "" });
  const rows = items.map((item) => {
    const cells = columns.map((column) => html("td", align(column), column.cell?.(item) ?? String(column.key(item))));
    return { item, element: html("tr", {}, ...cells) };
  });
  const body = html("tbody", {}, ...rows.map((row) => row.element));
  const headings = columns.map((column, index) =>
    html(
      "th",
      align(column),
      button({}, () => sort(index), column.title),
    ),
  );

  /** Numbers start with the largest. @param {number} index */
  function sort(index) {
    const { key } = columns[index];
    const current = headings[index].ariaSort;
    const descending = current ? current === "ascending" : typeof key(items[0]) === "number";
    headings.forEach((heading) => (heading.ariaSort = null));
    headings[index].ariaSort = descending ? "descending" : "ascending";
    rows.sort((one, other) => {
      const [a, b] = descending ? [key(other.item), key(one.item)] : [key(one.item), key(other.item)];
      return typeof a === "number" && typeof b === "number" ? a - b : NATURAL_ORDER.compare(String(a), String(b));
    });
    body.append(...rows.map((row) => row.element));
  }

  for (const { item, element } of choose ? rows : []) {
    const pick = () => {
      for (const row of rows) {
        row.element.ariaCurrent = row.item === item ? "true" : null;
        row.element.tabIndex = row.item === item ? 0 : -1;
      }
      choose?.(item);
    };
    element.addEventListener("focus", pick);
    element.addEventListener("keydown", (event) => {
      const next = { ArrowUp: element.previousElementSibling, ArrowDown: element.nextElementSibling }[event.key];
      if (next instanceof HTMLElement) {
        event.preventDefault();
        next.focus();
      }
    });
    if (item === items[0]) pick();
  }
  return html("div", { class: "scroll" }, html("table", {}, html("thead", {}, html("tr", {}, ...headings)), body));
}

/** A number beside a bar. @param {string} text @param {number} share of the cell @param {string} colour */
export function barCell(text, share, colour) {
  const style = `width: ${100 * (share || 0)}%; --colour: ${colour}`;
  return html("div", { class: "bar" }, html("span", {}, text), html("i", { style }));
}
