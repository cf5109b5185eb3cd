// The source and the statements of one entry: choosing in either shows the other.
import { Source, reveal } from "./marking.js";

const keyOf = ({ dataset, parentNode, textContent }) =>
  dataset.statement ? `${dataset.sort} ${dataset.value} ${dataset.language}` : `${parentNode.ariaLabel} ${textContent}`;
const readingsOf = (row) => row.dataset.readings.split(" ").filter(Boolean);
const isShown = (row) => row.checkVisibility();

export class Panes {
  static of(main) {
    const section = main.querySelector("section#review");
    return section && new Panes(section);
  }

  constructor(section) {
    this.section = section;
    this.list = section.querySelector(".statements");
    this.rows = [...this.list.querySelectorAll("[role=option]")];
    // With a corrections file, the same is listed twice: as statements in an editor's terms, and as triples.
    this.statements = this.rows.filter((row) => row.dataset.statement);
    this.triples = this.rows.slice(this.statements.length);
    this.source = new Source(section.querySelector(".xml"));
    this.chosen = null;
    this.reading = this.awaited = "";
    // The statements as they were before the last save.
    this.earlier = null;
    if (this.rows.length) this.list.tabIndex = 0;
    this.list.addEventListener("focus", () => this.list.matches(":focus-visible") && this.move(0));
    section.addEventListener("click", (event) => this.click(event.target));
    if (section.dataset.pending) this.weigh().catch(() => {});
  }

  // The readings of a long entry follow its page.
  async weigh() {
    const readings = await (await fetch(this.section.dataset.pending)).json();
    if (readings?.length !== this.triples.length || !this.section.isConnected) return;
    delete this.section.dataset.pending;
    this.triples.forEach((row, at) => (row.dataset.readings = readings[at].join(" ")));
    for (const row of this.statements) row.dataset.readings = readings[row.dataset.triple]?.join(" ") ?? "";
    for (const button of this.section.querySelectorAll("button.guess")) {
      button.lastChild.textContent = readings.filter((names) => names.includes(button.dataset.reading)).length;
    }
    if (this.chosen) this.choose(this.chosen, false);
    else if (this.awaited) this.showReading(this.awaited);
  }

  // Opens at the reading or warning whose list led here.
  begin() {
    const { reading, warning, value } = this.section.dataset;
    const flags = [...this.section.querySelectorAll("button.flag")].filter((flag) => flag.dataset.warning === warning);
    if (flags.length) this.showWarning(flags.find((flag) => flag.dataset.value === value) ?? flags[0]);
    else if (reading) this.showReading(reading);
    const asked = new URLSearchParams(location.search).get("statement");
    const row = asked && this.rows.find((each) => isShown(each) && (each.dataset.statement ?? each.dataset.of) === asked);
    // After the browser has gone to the place that the address names.
    if (row) requestAnimationFrame(() => this.choose(row));
  }

  // The one that is chosen, or that the chosen triple says, if a correction can name it.
  statement() {
    const row = this.statements[this.chosen?.dataset.statement ?? this.chosen?.dataset.of];
    return row?.dataset.naming ? row : null;
  }

  offerActions() {
    const { by, kind } = this.statements[this.chosen?.dataset.statement ?? this.chosen?.dataset.of]?.dataset ?? {};
    for (const control of this.section.querySelectorAll(".of-chosen :is(button, [data-kind])")) {
      if (control.dataset.action) control.disabled = control.dataset.action !== "add" && !this.statement();
      else control.hidden = control.dataset.by ? control.dataset.by !== by : control.dataset.kind !== kind;
    }
  }

  // After a switch has changed what is shown.
  chooseAgain() {
    const { triple, of } = this.chosen?.dataset ?? {};
    const row = [this.chosen, this.statements[of], this.triples[triple]];
    const shown = row.find((each) => each && isShown(each));
    if (shown) this.choose(shown, false);
    else this.unchoose();
  }

  click(target) {
    const row = target.closest("[role=option]"), button = target.closest("button"), piece = target.closest(".xml [data-order]");
    if (row) this.choose(row);
    else if (button?.dataset.warning) this.showWarning(button);
    else if (button?.dataset.reading) this.showReading(button.ariaPressed === "true" ? "" : button.dataset.reading);
    else if (piece && getSelection().isCollapsed) this.showOutcome(+piece.dataset.order);
  }

  press(event) {
    const isInList = this.list.contains(event.target);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, End: Infinity, Home: -Infinity };
    const isAtRest = event.target.matches("body, #review, #review button, #review a") && location.hash === "#review";
    if (event.key in steps && (isInList || (isAtRest && event.key.startsWith("Arrow")))) this.move(steps[event.key]);
    else if (event.key === "g") this.nextGuess();
    else return;
    event.preventDefault();
  }

  move(step) {
    const rows = this.rows.filter(isShown), at = rows.indexOf(this.chosen);
    const row = rows[at < 0 && step !== Infinity ? 0 : Math.max(0, Math.min(rows.length - 1, at + step))];
    if (row) this.choose(row);
  }

  nextGuess() {
    const at = this.rows.indexOf(this.chosen) + 1;
    const row = [...this.rows.slice(at), ...this.rows.slice(0, at)].find((each) => each.dataset.readings && isShown(each));
    if (row) this.choose(row);
  }

  choose(row, takesFocus = true) {
    this.unchoose();
    this.chosen = row;
    row.ariaSelected = "true";
    row.tabIndex = 0;
    this.list.tabIndex = -1;
    this.offerActions();
    if (takesFocus) row.focus({ preventScroll: true });
    reveal(this.list, row);
    const { order, line, element, rule, elsewhere } = row.dataset, literal = row.querySelector(".literal");
    const text = literal?.textContent ?? "", isOfAttribute = rule.startsWith("attributes ");
    // A short code or number would be found in the text by chance.
    const inText = !isOfAttribute && Boolean(literal?.lang || text.length > 3 || row.dataset.statement);
    reveal(this.source.xml, this.source.mark(+order, text, inText));
    // What is no longer asserted has no element, and is found only by its words.
    if (!element && !this.source.xml.matches(".narrowed")) this.source.clear();
    const readings = readingsOf(row);
    const by = +row.dataset.by ? ` Line ${row.dataset.by} of the corrections file ${row.matches(".rejected") ? "takes it back" : "makes it so"}.` : "";
    this.tell((element ? `From <${element}> on line ${line}.` : "") + by, (part) => {
      if (part.matches(".elsewhere")) return elsewhere && (part.firstChild.href = elsewhere);
      if (part.matches(".certain")) return element && !readings.length && !this.section.dataset.pending;
      if (part.matches(".pending")) return this.section.dataset.pending;
      return part.dataset.rule === rule || readings.includes(part.dataset.reading);
    });
    if (!takesFocus) return;
    // On a long page, the source and the cause would else be out of sight. If not all fits, the last counts most.
    for (const part of [this.section, this.section.querySelector(".why"), row]) part.scrollIntoView({ block: "nearest" });
  }

  unchoose() {
    if (this.chosen) Object.assign(this.chosen, { ariaSelected: "false", tabIndex: -1 });
    if (this.rows.length) this.list.tabIndex = 0;
    for (const row of this.list.querySelectorAll(".kin")) row.classList.remove("kin");
    this.chosen = null;
    this.offerActions();
    this.source.clear();
  }

  tell(where, isWanted) {
    const why = this.section.querySelector(".why");
    for (const part of why.querySelectorAll("p:not([data-rule] p), [data-rule]")) {
      part.hidden = !isWanted(part);
    }
    Object.assign(why.querySelector(".where"), { hidden: !where, textContent: where });
  }

  // What became of an element: its own statements, or those of what is in it, or of the nearest one around it.
  outcomeOf(order) {
    const rows = this.rows.filter(isShown), orderOf = (row) => +row.dataset.order;
    const inside = rows.filter((row) => this.source.holds(order, orderOf(row)));
    if (inside.length) return inside;
    const around = rows.filter((row) => this.source.holds(orderOf(row), order));
    const nearest = around.reduce((most, row) => Math.max(most, orderOf(row)), 0);
    return around.filter((row) => orderOf(row) === nearest);
  }

  showOutcome(order) {
    this.narrow("");
    const rows = this.outcomeOf(order), words = rows.filter((row) => row.querySelector(".literal"));
    const first = words.find((row) => row.querySelector(".literal[lang]")) ?? words.at(-1) ?? rows[0];
    if (!first) return;
    const top = this.source.xml.scrollTop;
    this.choose(first);
    reveal(this.source.xml, null);
    this.source.xml.scrollTop = top;
    for (const row of rows) row.classList.add("kin");
  }

  showWarning(flag) {
    const { order, line, warning } = flag.dataset;
    this.narrow("");
    this.unchoose();
    reveal(this.source.xml, this.source.mark(+order, flag.dataset.words || flag.dataset.value, true));
    const rows = this.outcomeOf(+order);
    for (const row of rows) row.classList.add("kin");
    reveal(this.list, rows[0]);
    this.tell(`On line ${line}.`, (part) => part.dataset.warning === warning);
  }

  narrow(reading) {
    const inView = this.statements[0]?.parentNode.checkVisibility() ? this.statements : this.triples;
    const resting = inView.filter((row) => readingsOf(row).includes(reading));
    this.reading = resting.length ? reading : "";
    this.section.querySelector(".shown").textContent = this.reading && `${resting.length}${inView === this.triples ? " of" : ""} `;
    this.list.classList.toggle("narrowed", Boolean(this.reading));
    for (const row of this.rows) row.classList.toggle("resting", readingsOf(row).includes(reading));
    for (const button of this.section.querySelectorAll("button.guess")) {
      button.ariaPressed = String(button.dataset.reading === this.reading);
    }
    return resting;
  }

  showReading(reading) {
    if (this.section.dataset.pending) {
      this.awaited = reading;
      return this.tell("", (part) => part.matches(".pending"));
    }
    const rows = this.narrow(reading);
    if (rows.length) this.choose(rows.find((row) => row.querySelector(".literal[lang]")) ?? rows[0]);
    else if (reading) {
      this.unchoose();
      this.tell("No statement rests on it here.", (part) => part.dataset.reading === reading);
    }
  }

  // All that the panes which take the place of these should go on with.
  leave(isSaved) {
    return {
      top: this.section.getBoundingClientRect().top,
      scrolled: [this.source.xml.scrollTop, this.list.scrollTop],
      chosen: this.chosen && { key: keyOf(this.chosen), order: +this.chosen.dataset.order, statement: this.chosen.dataset.statement },
      hasFocus: Boolean(document.activeElement.closest(".statements, .of-chosen, dialog")),
      reading: this.reading,
      address: this.section.dataset.address,
      earlier: isSaved ? this.asserted().map(keyOf) : this.earlier,
    };
  }

  resume({ top, scrolled, chosen, hasFocus, reading, address, earlier }) {
    this.showChanges(earlier);
    this.narrow(reading);
    [this.source.xml.scrollTop, this.list.scrollTop] = scrolled;
    const same = this.statements[chosen?.statement], alike = this.rows.filter((each) => keyOf(each) === chosen?.key);
    const row = chosen && (alike.includes(same) || (same && !alike.length) ? same : (alike[0] ?? this.outcomeOf(chosen.order)[0]));
    if (row) this.choose(row, false);
    if (row && hasFocus) row.focus({ preventScroll: true });
    if (scrollY && top < innerHeight) scrollBy(0, this.section.getBoundingClientRect().top - top);
    // So that a reload shows the same word.
    const now = this.section.dataset;
    if (location.pathname.startsWith("/review/")) history.replaceState(null, "", now.here + location.hash);
    else if (address !== now.address) history.replaceState(null, "", now.address + location.hash);
  }

  asserted() {
    return this.statements.length ? this.statements.filter((row) => !row.matches(".rejected")) : this.triples;
  }

  showChanges(earlier) {
    this.earlier = earlier;
    if (!earlier) return;
    const before = new Set(earlier), now = new Set(this.asserted().map(keyOf));
    const added = this.asserted().filter((row) => !before.has(keyOf(row))), gone = earlier.filter((key) => !now.has(key));
    for (const row of added) row.classList.add("added");
    const changes = this.section.querySelector(".changes");
    changes.hidden = false;
    changes.firstChild.textContent =
      added.length || gone.length ? `In this entry since your save: ${added.length} new, ${gone.length} gone` : "Your save changed nothing here";
    changes.lastChild.append(...gone.map((key) => Object.assign(document.createElement("li"), { textContent: key })));
  }
}
