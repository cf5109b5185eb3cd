// Numbers the lines of the query, and goes to the one that a fault names.
const field = document.querySelector(".editor textarea"), numbers = document.querySelector(".line-numbers");

function number() {
  const lines = field.value.split("\n").map((_, at) => Object.assign(document.createElement("div"), { textContent: at + 1 }));
  numbers.replaceChildren(...lines);
  numbers.scrollTop = field.scrollTop;
}
number();
field.addEventListener("input", number);
field.addEventListener("scroll", () => (numbers.scrollTop = field.scrollTop));
field.addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && field.form.submit());

const line = numbers.children[document.querySelector("#answer [role=alert]")?.textContent.match(/^query:(\d+):/)?.[1] - 1];
if (line) {
  line.className = "at-fault";
  field.scrollTop = line.offsetTop - field.clientHeight / 2;
}
