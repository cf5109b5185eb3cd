// Turns what the editor does into items of the corrections file.
import { element, fetched, save } from "./saving.js";

const VERBS = { reject: "Reject", replace: "Replace", add: "Add a statement", move: "Move" };
// What is most likely added to each.
const LIKELY = { headword: "form", language: "form", form: "number", etymology: "etymon", example: "example-translation", sense: "definition" };
const WORDS = ["headword", "translation", "etymon", "cognate", "mention"], FORMS = ["ending", "associated-form"];
const HOMOGRAPHS = 12;

const inWords = (row) => `${row.firstChild.textContent} “${row.dataset.value}”`;
const withValues = (item) => Object.fromEntries(Object.entries(item).filter(([, value]) => value && Object.keys(value).length));

// The keys by which a correction finds the statement of a row.
async function namingOf({ dataset }) {
  const found = await (await fetch(dataset.naming)).json();
  if (found?.sort !== dataset.sort || found.value !== dataset.value) throw new Error("The entry has changed meanwhile. Cancel, and choose the statement again.");
  if (!found.naming.entry) throw new Error("A verdict on a kind made this statement. Correct the struck one that it was made of, or take the verdict back.");
  return found.naming;
}

// The keys that lead to it as a place.
async function placeOf(row) {
  const { statement, beside, ...rest } = await namingOf(row);
  const isOnlyWord = row.dataset.sort === "headword" && row.parentNode.querySelectorAll("[data-sort=headword]").length === 1;
  return { ...rest, beside: isOnlyWord ? {} : { ...beside, ...statement } };
}

function placesIn(root) {
  return [...root.querySelectorAll("[data-naming][data-holds]:not([data-sort=article])")].map((row) => {
    const depth = row.className.match(/depth-(\d)/)[1];
    return element("option", { row, textContent: "\u2003".repeat(depth) + inWords(row).slice(0, 110) });
  });
}

async function placesOf(word) {
  const page = await fetched(`/review/find?${new URLSearchParams({ word })}`);
  const links = [...page.querySelectorAll(".entries li > div > a")].slice(0, HOMOGRAPHS);
  return [page, ...(await Promise.all(links.map((link) => fetched(link.getAttribute("href")))))].flatMap(placesIn);
}

async function itemOf(action, row, fields) {
  const { entry, having, statement, beside, which } = await namingOf(row);
  const sort = fields.sort.value, why = fields.why.value.trim(), language = fields.language.disabled ? "" : fields.language.value.trim();
  const value = (fields.text.disabled ? fields.term : fields.text).value.replace(/\s+/g, " ").trim();
  if (action === "add") {
    const place = await placeOf(row);
    return withValues({ entry, having, add: { [sort]: value, ...(language && { language }) }, beside: place.beside, which, why });
  }
  const more = {};
  if (action === "replace") {
    more.as = sort !== row.dataset.sort && sort;
    more.with = (value !== row.dataset.value || (fields.text.disabled && more.as) || (!more.as && language === row.dataset.language)) && value;
    more.language = language !== row.dataset.language && language;
  } else if (action === "move") {
    const to = await placeOf(fields.to.selectedOptions[0].row), isHere = to.entry === entry && JSON.stringify(to.having) === JSON.stringify(having);
    const isNamed = !isHere || !Object.keys(to.beside).length;
    more.to = withValues({ entry: isNamed && to.entry, having: isNamed && to.having, ...to.beside, which: to.which });
  }
  return withValues({ entry, having, [action]: statement, ...more, beside, which, why });
}

function openCorrection(action, row, submit) {
  const dialog = document.querySelector("#correction"), form = dialog.querySelector("form"), fields = form.elements;
  const show = (part, isShown) => {
    part.hidden = !isShown;
    if (part.control) part.control.disabled = !isShown;
  };
  form.reset();
  for (const part of form.querySelectorAll("[data-for]")) show(part, part.dataset.for.split(" ").includes(action));
  dialog.querySelector("h2").textContent = VERBS[action];
  dialog.querySelector(".about").textContent = (action === "add" ? "At the " : "The ") + inWords(row);
  dialog.querySelector(".refusal").textContent = "";
  fields.sort.onchange = () => {
    const terms = document.getElementById(fields.sort.selectedOptions[0].dataset.list);
    show(fields.term.parentNode, terms);
    show(fields.text.parentNode, !terms);
    show(fields.language.parentNode, !terms && fields.sort.value !== "language");
    fields.term.replaceChildren(...(terms?.content.cloneNode(true).children ?? []));
    fields.term.value = action === "replace" ? row.dataset.value : "";
  };
  if (action === "replace" || action === "add") {
    const sort = action === "add" ? (LIKELY[row.dataset.sort] ?? row.dataset.sort) : row.dataset.sort;
    // A property of the editor's own mapping is in no table.
    if (![...fields.sort.options].some((option) => option.value === sort)) fields.sort.add(element("option", { value: sort, textContent: sort }));
    fields.sort.value = sort;
    if (action === "replace") [fields.text.value, fields.language.value] = [row.dataset.value, row.dataset.language];
    fields.sort.onchange();
  }
  fields.entry.oninput = async () => {
    const word = fields.entry.value.trim();
    if (word) await new Promise((done) => setTimeout(done, 250));
    const isStillWanted = () => fields.entry.value.trim() === word;
    const places = !word ? placesIn(document) : isStillWanted() ? await placesOf(word) : [];
    if (!isStillWanted()) return;
    // Only what this sort can be said of. A headword leads to its lemma, its one sense or its etymology.
    const holders = [...fields.sort.options].find((option) => option.value === row.dataset.sort)?.dataset.of;
    const leading = { word: WORDS, form: [...WORDS, ...FORMS], sense: row.dataset.sort === "definition" ? WORDS : ["headword"], etymology: ["headword"] };
    const fits = ({ sort }) => !holders || holders.split(" ").some((each) => each === sort || leading[each]?.includes(sort));
    fields.to.replaceChildren(...places.filter((place) => place.row !== row && fits(place.row.dataset)));
    dialog.querySelector(".refusal").textContent = places.length ? "" : "No entry has this headword.";
  };
  if (action === "move") fields.entry.oninput();
  form.onkeydown = (event) => {
    if (event.key !== "Enter" || event.isComposing || !event.target.matches("textarea, select")) return;
    event.preventDefault();
    form.requestSubmit();
  };
  form.onsubmit = (event) => {
    if (event.submitter?.hasAttribute("formmethod")) return;
    event.preventDefault();
    submit(itemOf(action, row, fields).then((item) => ({ section: "corrections", new: item, number: +dialog.dataset.number })));
  };
  dialog.showModal();
  const first = { reject: form.querySelector(".main"), move: fields.to, add: fields.sort }[action];
  (first ?? (fields.text.disabled ? fields.term : fields.text)).focus();
}

// The verdict can be saved only once all that it changes has been shown.
async function openPreview(edit, submit) {
  const dialog = document.querySelector("#preview"), result = dialog.querySelector(".result"), button = dialog.querySelector(".main");
  const address = `/review/kinds/preview?${new URLSearchParams({ kind: (edit.new ?? edit.old).kind, is: edit.new?.is ?? "right" })}`;
  document.querySelector("dialog[open]")?.close();
  const says = edit.new?.is.replaceAll("-", " ");
  dialog.querySelector("h2").textContent = `${says ? `Judged “${says}”` : "Without the verdict"}: what changes in the whole dictionary`;
  dialog.asked = edit;
  button.disabled = true;
  dialog.querySelector(".refusal").textContent = "";
  result.replaceChildren(element("progress", { ariaLabel: "Converting" }));
  dialog.showModal();
  // So that an early Enter does not cancel.
  Object.assign(result, { tabIndex: -1 }).focus();
  while (result.querySelector("progress")) {
    const page = await fetched(address).catch((error) => error);
    if (!dialog.open || dialog.asked !== edit) return;
    result.replaceChildren(...(page.body?.childNodes ?? []));
    if (!page.body) return (dialog.querySelector(".refusal").textContent = `The changes could not be worked out. ${page.message}`);
  }
  button.disabled = false;
  button.onclick = submit;
  button.focus();
}

// `panesNow` gives those of the open entry, and `update` brings the page up to date.
export function listen(panesNow, update) {
  let isBusy = false;

  // Until the page shows the outcome, no further key counts.
  async function submit(edit, then) {
    if (isBusy) return;
    document.body.ariaBusy = isBusy = true;
    document.querySelector("#status > .refusal")?.remove();
    const refusal = await Promise.resolve(edit).then(save, (error) => error.message), dialog = document.querySelector("dialog[open]");
    if (!refusal && then) return location.assign(then);
    if (refusal && dialog) dialog.querySelector(".refusal").textContent = refusal;
    else if (refusal) document.querySelector("#status").append(element("p", { className: "refusal news", role: "alert", textContent: refusal }));
    else dialog?.close();
    await update();
    document.body.ariaBusy = isBusy = false;
  }
  // The browser may bring a page back as it was left.
  addEventListener("pageshow", () => (document.body.ariaBusy = isBusy = false));

  document.addEventListener("click", ({ target }) => {
    const button = target.closest("button");
    if (!button || isBusy) return;
    const { edit, action, opens } = button.dataset;
    // An undone verdict leads back to its kind.
    const back = document.querySelector(".kinds") && button.dataset.judged;
    const then = "stays" in button.dataset ? "" : back || button.closest("[data-then]")?.dataset.then;
    if (opens) document.getElementById(opens).showModal();
    else if (action) {
      const row = panesNow().statement() ?? document.querySelector(".depth-0[data-naming]");
      if (row) openCorrection(action, row, submit);
    } else if (edit && "previews" in button.dataset) openPreview(JSON.parse(edit), () => submit(JSON.parse(edit), then));
    else if (edit) submit(JSON.parse(edit), then);
  });

  document.addEventListener("submit", (event) => {
    if (!event.target.matches(".new-sample")) return;
    event.preventDefault();
    const edit = JSON.parse(event.target.dataset.edit);
    submit({ ...edit, new: { ...edit.new, statements: +event.target.elements.statements.value, judged: 0, false: 0 } });
  });
}
