"use strict";
// The number of a sense shows how to cite that sense. Without this script it is still a link to it.
(() => {
  const { page } = document.currentScript.dataset;
  const citation = document.querySelector("footer .citation").cloneNode(true);
  const panel = Object.assign(document.createElement("div"), { className: "citing", lang: "en", dir: "ltr" });
  const button = Object.assign(document.createElement("button"), { type: "button" });
  const afterTheWord = citation.querySelector("bdi").nextSibling;
  const rest = afterTheWord.data.slice(1);
  panel.append(citation, button);

  document.querySelector("main").addEventListener("click", ({ target }) => {
    const link = target.closest("a.number");
    if (!link) return;
    if (link.parentElement === panel.parentElement) return panel.remove();
    const { iri, number } = link.dataset;
    afterTheWord.data = `”${number && `, sense ${number.replace(/\.$/, "")}`}${rest}`;
    citation.querySelector("code").textContent = page ? page + link.hash : iri;
    button.textContent = "Copy";
    link.parentElement.prepend(panel);
  });

  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(citation);
    try {
      await navigator.clipboard.writeText(citation.textContent.replace(/\s+/g, " ").trim());
      button.textContent = "Copied";
    } catch {
      // A page from the disk may have no clipboard, and the citation is selected.
      button.textContent = document.execCommand("copy") ? "Copied" : "Selected";
    }
  });

  // There is room for it only beside the article.
  const outline = document.querySelector(".as-printed .outline details");
  if (outline) outline.open = matchMedia("(min-width: 48.01rem)").matches;
})();
