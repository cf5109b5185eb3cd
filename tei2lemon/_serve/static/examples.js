// Statements beside their source, and the list of kinds.
import { Source, reveal } from "./marking.js";

export function showExamples(main) {
  const examples = main.querySelectorAll(".example-beside:has(.xml)");
  if (examples.length) CSS.highlights?.delete("exact");
  for (const example of examples) {
    const source = new Source(example.querySelector(".xml"));
    reveal(source.xml, source.mark(+example.dataset.order, example.querySelector(".value .literal").textContent, true), true);
  }
  const list = main.querySelector(".all-kinds");
  if (!list) return;
  const filter = list.querySelector("input");
  filter.value = sessionStorage.getItem("kinds") ?? "";
  filter.oninput = () => {
    sessionStorage.setItem("kinds", filter.value);
    const wanted = filter.value.toLowerCase().split(" ");
    for (const item of list.querySelectorAll("li")) item.hidden = !wanted.every((word) => item.textContent.toLowerCase().includes(word));
  };
  filter.oninput();
  // The server then has the next kind's entries ready.
  fetch(main.querySelector("[data-then]").dataset.then).catch(() => {});
  reveal(list.querySelector("ol"), list.querySelector("[aria-current]"), true);
}
