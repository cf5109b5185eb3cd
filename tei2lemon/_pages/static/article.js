"use strict";
// The number of a sense shows how to cite that sense. Without this script it is still a link to it.
(() => {
  const template = document.getElementById("citing");
  const panel = template.content.firstElementChild.cloneNode(true);
  const [citation, button] = [panel.querySelector(".citation"), panel.querySelector("button")];

  document.querySelector("main").addEventListener("click", ({ target }) => {
    const link = target.closest("a.number");
    if (!link) return;
    if (panel.isConnected && link.parentElement.firstElementChild === panel) return panel.remove();
    const { iri, number } = link.dataset;
    panel.querySelector(".which").textContent = number && `, sense ${number.replace(/\.$/, "")}`;
    panel.querySelector("code").textContent = template.dataset.page ? template.dataset.page + link.hash : iri;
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
