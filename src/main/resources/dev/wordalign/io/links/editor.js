// Turns clicks and keys into corrections, and starts the page.
let picked = null;

const placeOf = (word) => ({ side: word.parentNode.classList[1], index: [...word.parentNode.children].indexOf(word) });
const wordAt = (section, { side, index }) => {
  const words = section.querySelector(`.${side}`).children;
  return words[Math.max(0, Math.min(words.length - 1, index))];
};

function pick(word) {
  picked?.classList.remove("picked");
  picked = word;
  picked?.classList.add("picked");
}

function showProgress() {
  const checked = pairs.filter(corrections.isChecked).length;
  byId("export").textContent = `Export ${checked} checked`;
  byId("export").disabled = checked === 0;
  byId("undo").disabled = !corrections.canUndo();
  showTotals();
}

// Draws a changed pair again, and keeps the focus where it was.
function redraw(pair) {
  const old = sectionOf(pair);
  const focus = old.contains(document.activeElement) && document.activeElement;
  const asMatrix = byId("as-matrix").checked;
  const drawn = draw(pair, asMatrix);
  const scrolled = old.scrollLeft;
  pick(null);
  old.replaceWith(drawn.section);
  if (!asMatrix) placeLines([drawn]);
  drawn.section.scrollLeft = scrolled;
  if (focus) (focus.matches(".word") ? wordAt(drawn.section, placeOf(focus)) : drawn.section.querySelector("input")).focus();
  showProgress();
}

const sectionOf = (pair) => [...byId("pairs").children].find((section) => section.pair === pair);

// The first word is picked. A word of the other side then toggles the link between the two.
function chooseWord(word, possible) {
  const section = word.closest("section");
  if (picked?.closest("section") !== section || picked.parentNode === word.parentNode) {
    pick(picked === word ? null : word);
    return;
  }
  const [i, j] = (placeOf(word).side === "source" ? [word, picked] : [picked, word]).map((end) => placeOf(end).index);
  corrections.toggle(section.pair, i, j, possible);
  redraw(section.pair);
}

function onClick(event) {
  const { target, shiftKey } = event;
  const section = target.closest("section");
  const canvas = target.closest(".matrix svg");
  if (target.matches(".word")) {
    chooseWord(target, shiftKey);
  } else if (target.matches("input")) {
    corrections.check(section.pair);
    redraw(section.pair);
  } else if (target.link || canvas) {
    const corner = canvas?.getBoundingClientRect();
    const { i, j } = target.link ?? { i: Math.floor((event.clientY - corner.top) / CELL), j: Math.floor((event.clientX - corner.left) / CELL) };
    if (section.pair.source[i] === undefined || section.pair.target[j] === undefined) return;
    corrections.toggle(section.pair, i, j, shiftKey);
    redraw(section.pair);
  }
}

function checkAndGoOn(pair) {
  corrections.check(pair);
  redraw(pair);
  if (!corrections.isChecked(pair)) return;
  let next = sectionOf(pair).nextElementSibling;
  if (!next && !byId("next").disabled) {
    show(first + PAGE_SIZE);
    next = byId("pairs").firstElementChild;
  }
  next?.querySelector(".word")?.focus();
}

function onWordKey(event, word) {
  const section = word.closest("section");
  const { side, index } = placeOf(word);
  const forward = getComputedStyle(word.parentNode).direction === "rtl" ? -1 : 1;
  const across = () => {
    const partner = corrections.linksOf(section.pair).find((link) => link[side === "source" ? 0 : 1] === index);
    const other = side === "source" ? "target" : "source";
    wordAt(section, { side: other, index: partner?.[side === "source" ? 1 : 0] ?? index })?.focus();
  };
  const action = {
    enter: () => chooseWord(word, event.shiftKey),
    " ": () => chooseWord(word, event.shiftKey),
    escape: () => pick(null),
    arrowleft: () => wordAt(section, { side, index: index - forward }).focus(),
    arrowright: () => wordAt(section, { side, index: index + forward }).focus(),
    arrowup: across,
    arrowdown: across,
    c: () => checkAndGoOn(section.pair),
  }[event.key.toLowerCase()];
  if (action) {
    event.preventDefault();
    action();
  }
}

function undo() {
  const pair = corrections.undo();
  if (pair && !sectionOf(pair) && matches.includes(pair)) show(matches.indexOf(pair));
  if (pair && sectionOf(pair)) redraw(pair);
  showProgress();
}

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) {
    if (event.key === "z" && !event.altKey && event.target !== byId("search")) undo();
  } else if (event.target.matches(".word")) {
    onWordKey(event, event.target);
  }
}

function exportChecked() {
  const link = element("a", "");
  link.href = URL.createObjectURL(new Blob([corrections.asJsonLines()], { type: "application/jsonl" }));
  link.download = "gold.jsonl";
  link.click();
}

byId("pairs").addEventListener("click", onClick);
document.addEventListener("keydown", onKey);
byId("undo").addEventListener("click", undo);
byId("export").addEventListener("click", exportChecked);
window.addEventListener("beforeunload", (event) => !byId("unsaved").hidden && corrections.canUndo() && event.preventDefault());
corrections.load();
showProgress();
search();
