// Connects the controls, and starts the page.
const on = (id, type, action) => byId(id).addEventListener(type, action);
const closeMenus = (except) => all("details[open]").forEach((menu) => menu !== except && (menu.open = false));

// Shows the pairs in another way, at the same place.
function changeView() {
  // Not pairInSight, which would look in the new view, where nothing is shown yet.
  const box = document.querySelector(".row.current, section.current")?.getBoundingClientRect();
  const pair = box && box.bottom > 0 && box.top < innerHeight ? current.pair : place.topPair();
  pick(null);
  if (document.body.dataset.form === form()) return refresh(isFiltered());
  filter();
  show(pair);
  showProgress();
}

// Where the reader was before a search or a filter, which is returned to after it.
let placeBefore;
let isInOrder = true;

function find() {
  if (isInOrder) placeBefore = scrollY > 0 || shown.first > 0 ? place.topPair() : undefined;
  shown.edited = null;
  filter();
  isInOrder = shown.pairs.length === rows.length && !isFiltered() && !isSorted();
  show(namedPair() || (isInOrder ? placeBefore : undefined));
}

on("settings", "submit", (event) => {
  event.preventDefault();
  goTo(namedPair() || shown.pairs[0]);
});
on("search", "input", find);
on("only", "change", find);
on("doubtful", "change", find);
on("form", "change", changeView);
on("activities", "change", changeView);
on("previous", "click", () => show(shown.pairs[Math.max(0, shown.first - pageSize())]));
on("next", "click", () => show(shown.pairs[shown.first + pageSize()]));
on("undo", "click", undo);
on("redo", "click", redo);
on("next-doubtful", "click", goToDoubtful);
on("tools", "mousedown", (event) => event.preventDefault());
all("[data-edit]").forEach((button) => button.addEventListener("click", () => edit(button.dataset.edit)));
on("contents-list", "click", ({ target }) => target.pair && locate(target.pair));
files.names.forEach((name) => on(name, "click", () => files.save(name)));
on("load", "click", () => byId("chosen").click());
on("chosen", "change", ({ target }) => files.load(target.files).then(() => (target.value = "")));
for (const view of ["pairs", "reading"]) {
  on(view, "click", onClick);
  on(view, "focusin", ({ target }) => target.place && setCurrent(target));
}
on("reading", "focus", () => byId("reading").matches(":focus-visible") && goTo(place.topPair()));
document.addEventListener("keydown", keys.onKey);
document.addEventListener("click", ({ target }) => closeMenus(target.closest("summary")?.parentNode));
document.addEventListener("pointerdown", () => say(""));
["wheel", "pointerdown", "keydown"].forEach((type) => addEventListener(type, place.stopScrolling, { passive: true, capture: true }));
["scroll", "input", "click"].forEach((type) => addEventListener(type, place.rememberSoon));
addEventListener("popstate", ({ state }) => place.restore(state));
addEventListener("beforeunload", (event) => {
  place.remember();
  if (store.hasFailed() && files.hasUnexported()) event.preventDefault();
});

// Another tab may store many things at once.
let synchronizing;
addEventListener("storage", () => {
  clearTimeout(synchronizing);
  synchronizing = setTimeout(synchronize, 30);
});

let drawnWidth = innerWidth;
addEventListener("resize", () => {
  if (form() === "lines" && innerWidth !== drawnWidth) refresh(false);
  drawnWidth = innerWidth;
});

// The browser scrolls a focused word clear of the two bars, however many lines they take.
const bars = new ResizeObserver((entries) => entries.forEach(({ target }) => document.documentElement.style.setProperty(`--${target.localName}`, `${target.offsetHeight}px`)));
all("header, footer").forEach((bar) => bars.observe(bar));

history.scrollRestoration = "manual";
store.set("wordalign-probe", 1);
const lostEdits = beads.load();
if (lostEdits) say(`${plural(lostEdits, "stored edit")} of sentence pairs no longer fit${lostEdits === 1 ? "s" : ""}, since the text has changed there.`);
corrections.load();
document.title = byId("title").textContent = byId("title").title = title;
byId("export-corrections").hidden = !documents.length;
if (!documents.length) all(".for-documents").forEach((part) => part.remove());
if (!pairs.some((pair) => pair.sure)) all(".for-gold").forEach((part) => (part.hidden = part.disabled = true));
byId("form").value = documents.length ? "text" : "lines";
showContents();
place.restore(history.state);
showProgress();
