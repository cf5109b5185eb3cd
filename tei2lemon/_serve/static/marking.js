// Marks an element of the source, and within it the very words of a literal.
const LETTER = /[\p{L}\p{N}]/u;
const ESCAPES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };

const lettersOf = (text) => text.normalize("NFD").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "").replaceAll("ς", "σ");

// Scrolls a pane, and never the page.
// What is out of sight in a long entry has no exact size yet, so there it takes a few goes.
export function reveal(pane, target, isCentred = false, goes = 3) {
  const box = target?.getBoundingClientRect(), before = pane.scrollTop;
  cancelAnimationFrame(pane.revealing);
  if (!box?.height) return;
  const frame = pane.getBoundingClientRect(), margin = isCentred ? Math.max(frame.height - box.height, 16) / 2 : Math.min(48, frame.height / 6);
  if (isCentred || box.top < frame.top + margin) pane.scrollTop += box.top - frame.top - margin;
  else if (box.bottom > frame.bottom - margin) {
    pane.scrollTop += Math.min(box.bottom - frame.bottom + 2 * margin, box.top - frame.top - margin);
  }
  if (goes && pane.closest(".long") && (goes > 1 || pane.scrollTop !== before)) {
    pane.revealing = requestAnimationFrame(() => reveal(pane, target, isCentred, goes - 1));
  }
}

export class Source {
  constructor(xml) {
    this.xml = xml;
    this.ends = JSON.parse(xml.dataset.ends);
    this.pieces = [...xml.querySelectorAll("[data-order]")];
    this.marked = [];
  }

  holds(outer, inner) {
    return outer <= inner && inner <= this.ends[outer];
  }

  // Gives what to scroll to. `inText` says whether the literal is one that may stand in the text, and not only in an attribute.
  mark(order, literal = "", inText = false) {
    this.marked = this.pieces.filter((piece) => this.holds(order, +piece.dataset.order));
    const exact = literal && ((inText && this.words(literal)) || this.attribute(order, literal));
    // To mark the whole entry around the very words would tell nothing.
    for (const piece of order || !exact ? this.marked : []) piece.classList.add("marked");
    if (exact) CSS.highlights?.set("exact", new Highlight(...(CSS.highlights.get("exact") ?? []), ...exact));
    this.xml.classList.toggle("narrowed", Boolean(exact && CSS.highlights));
    return exact && exact[0].startContainer.parentNode.checkVisibility() ? exact[0] : this.marked.find((piece) => piece.checkVisibility());
  }

  clear() {
    for (const piece of this.marked) piece.classList.remove("marked");
    this.marked = [];
    CSS.highlights?.delete("exact");
  }

  attribute(order, literal) {
    const value = (piece) => piece.textContent.replace(/^[^"]*"|"$/g, "").replace(/&\w+;/g, (name) => ESCAPES[name]);
    const piece = this.marked.find(
      (each) => +each.dataset.order === order && each.matches(".attribute") && value(each).trim() === literal,
    );
    if (!piece) return null;
    const range = new Range();
    range.setStart(piece.firstChild, 1);
    range.setEnd(piece.firstChild, piece.textContent.length);
    return [range];
  }

  // By letters alone, since white space, punctuation and accents may have been tidied.
  words(literal) {
    const wanted = lettersOf(literal), places = [];
    let letters = "";
    for (const piece of this.marked.filter((each) => each.matches(".text"))) {
      for (const { 0: sign, index } of piece.textContent.matchAll(/&\w+;|\P{M}\p{M}*/gu)) {
        const plain = sign in ESCAPES ? "" : lettersOf(sign);
        letters += plain;
        for (let n = 0; n < plain.length; n++) places.push([piece.firstChild, index, index + sign.length]);
      }
    }
    for (let at = wanted ? letters.indexOf(wanted) : -1; at >= 0; at = letters.indexOf(wanted, at + 1)) {
      const found = places.slice(at, at + wanted.length), [first, start] = found[0], [last, , end] = found.at(-1);
      if (LETTER.test(first.data[start - 1] ?? "") || LETTER.test(last.data[end] ?? "")) continue;
      return [...new Set(found.map(([node]) => node))].map((node) => {
        const range = new Range();
        range.setStart(node, node === first ? start : 0);
        range.setEnd(node, node === last ? end : node.length);
        return range;
      });
    }
    return null;
  }
}
