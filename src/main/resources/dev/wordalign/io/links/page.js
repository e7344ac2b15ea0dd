"use strict";
// Only one page of pairs is in the document at a time, and users' text enters it only through textContent.
const PAGE_SIZE = 25;
const CELL = 22;
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;

const byId = (id) => document.getElementById(id);
const fold = (text) => text.normalize("NFC").toLowerCase();
const [title, ...pairs] = byId("data").textContent.split("\n").filter(Boolean).map((line) => JSON.parse(line));
let matches = pairs;
let terms = [];
let first = 0;

function element(name, className, text) {
  const made = document.createElement(name);
  made.className = className;
  made.textContent = text ?? "";
  return made;
}

function shape(name, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
  return made;
}

// Returns a pair's links, and the sure gold links that it lacks, each with its verdict.
function judge(pair) {
  const keys = (links) => new Set(links.map(([i, j]) => `${i}-${j}`));
  const possible = keys(pair.possible ?? []);
  const links = corrections.linksOf(pair);
  const found = keys(links);
  const verdict = (i, j) => (!pair.sure ? "link" : possible.has(`${i}-${j}`) ? "right" : "wrong");
  return [
    ...links.map(([i, j, percent, doubt]) => ({ i, j, percent, doubt, verdict: verdict(i, j) })),
    ...(pair.sure ?? []).filter(([i, j]) => !found.has(`${i}-${j}`)).map(([i, j]) => ({ i, j, verdict: "missed" })),
  ];
}

function tally(links) {
  const count = (verdict) => links.filter((link) => link.verdict === verdict).length;
  return ["right", "wrong", "missed"].map((verdict) => `${count(verdict)} ${verdict}`).join(", ");
}

function sentence(side, words) {
  const row = element("div", `sentence ${side}`);
  const lettered = words.filter((word) => /\p{L}/u.test(word));
  row.dir = 2 * lettered.filter((word) => RIGHT_TO_LEFT.test(word)).length > lettered.length ? "rtl" : "ltr";
  for (const word of words) {
    const made = row.appendChild(element("span", "word unlinked", word));
    made.dir = "auto";
    made.tabIndex = 0;
    made.classList.toggle("found", terms.some((term) => fold(word).includes(term)));
  }
  return row;
}

// Returns the pair's section, and a function that places its lines once the words have been laid out.
function draw(pair, asMatrix) {
  const links = judge(pair);
  const source = sentence("source", pair.source);
  const target = sentence("target", pair.target);
  const canvas = shape("svg", {});
  for (const link of links) {
    link.words = [source.children[link.i], target.children[link.j]];
    link.mark = canvas.appendChild(
      asMatrix ? shape("rect", { x: link.j * CELL + 2, y: link.i * CELL + 2, width: CELL - 3, height: CELL - 3 }) : shape("line", { y1: 0, y2: "100%" }),
    );
    link.mark.classList.add(link.verdict);
    link.mark.classList.toggle("possible", Boolean(link.doubt));
    link.mark.link = link;
    link.mark.style.opacity = 0.15 + (0.85 * (link.percent ?? 100)) / 100;
    const facts = [link.doubt ?? (link.percent && `${link.percent}%`), link.verdict !== "link" && link.verdict].filter(Boolean);
    link.mark.appendChild(shape("title", {})).textContent = `${pair.source[link.i]} – ${pair.target[link.j]} (${facts.join(", ")})`;
    if (link.verdict !== "missed") link.words.forEach((word) => word.classList.remove("unlinked"));
  }
  const figure = element("div", asMatrix ? "matrix" : "lines");
  figure.classList.toggle("rtl", source.dir === "rtl" && target.dir === "rtl");
  figure.append(source, canvas, target);
  lightUpPartners(figure, links);
  const lone = !pair.source.length !== !pair.target.length && `unmatched: only in the ${pair.source.length ? "source" : "target"}`;
  const facts = [`#${pair.number}`, pair.id !== null && `id ${pair.id}`, lone, "bead" in pair && `sentences ${pair.bead}% sure`, pair.sure && tally(links)];
  const section = element("section", lone ? "unmatched" : "");
  section.pair = pair;
  section.classList.toggle("checked", corrections.isChecked(pair));
  const box = Object.assign(element("input", ""), { type: "checkbox", checked: corrections.isChecked(pair) });
  const label = element("label", "", "checked");
  label.prepend(box);
  section.append(element("h2", "", facts.filter(Boolean).join(" · ")), label, figure);
  return { section, canvas, links };
}

function lightUpPartners(figure, links) {
  const probe = (node) => {
    figure.querySelectorAll(".lit").forEach((lit) => lit.classList.remove("lit"));
    const touched = links.filter((link) => link.mark === node || (link.verdict !== "missed" && link.words.includes(node)));
    const lit = [...touched.flatMap((link) => [link.mark, ...link.words]), ...(node?.matches(".word") ? [node] : [])];
    lit.forEach((part) => part.classList.add("lit"));
    figure.classList.toggle("probed", lit.length > 0);
  };
  ["mouseover", "focusin"].forEach((type) => figure.addEventListener(type, (event) => probe(event.target)));
  ["mouseleave", "focusout"].forEach((type) => figure.addEventListener(type, () => probe(null)));
}

// Measures every word before it moves any line, so that the browser lays the page out only once.
function placeLines(drawn) {
  const ends = drawn.flatMap(({ canvas, links }) => {
    const left = canvas.getBoundingClientRect().left;
    const centre = (word) => word.getBoundingClientRect().left + word.offsetWidth / 2 - left;
    return links.map((link) => [link.mark, ...link.words.map(centre)]);
  });
  for (const [line, from, to] of ends) {
    line.setAttribute("x1", from);
    line.setAttribute("x2", to);
  }
}

function show(from) {
  first = from;
  const asMatrix = byId("as-matrix").checked;
  const drawn = matches.slice(first, first + PAGE_SIZE).map((pair) => draw(pair, asMatrix));
  byId("pairs").replaceChildren(...drawn.map(({ section }) => section));
  if (!asMatrix) placeLines(drawn);
  byId("status").textContent = matches.length ? `${first + 1}–${first + drawn.length} of ${matches.length}` : "No pair matches";
  byId("previous").disabled = first === 0;
  byId("next").disabled = first + PAGE_SIZE >= matches.length;
  window.scrollTo(0, 0);
}

// How little the model is sure of: the share of the words' best links that is missing. Short pairs, which teach little, rank lower.
function doubt(pair) {
  const best = [pair.source.map(() => 0), pair.target.map(() => 0)];
  pair.links.forEach((link) => best.forEach((side, k) => (side[link[k]] = Math.max(side[link[k]], link[2]))));
  const words = best.flat();
  return pair.links.length ? words.reduce((sum, percent) => sum + 100 - percent, 0) / (words.length + 20) : -1;
}

function search() {
  const query = fold(byId("search").value.trim());
  const number = /^#\d+$/.test(query) ? Number(query.slice(1)) : 0;
  terms = number ? [] : query.split(/\s+/).filter(Boolean);
  const text = (pair) => (pair.text ??= fold([...pair.source, ...pair.target, pair.id ?? "", !pair.source.length !== !pair.target.length ? "unmatched" : ""].join(" ")));
  matches = pairs.filter((pair) => terms.every((term) => text(pair).includes(term)));
  if (byId("doubtful").checked) {
    matches.forEach((pair) => (pair.doubt ??= doubt(pair)));
    matches.sort((a, b) => corrections.isChecked(a) - corrections.isChecked(b) || b.doubt - a.doubt);
  }
  show(Math.max(0, matches.indexOf(pairs[Math.min(number, pairs.length) - 1])));
}

pairs.forEach((pair, index) => (pair.number = index + 1));
document.title = byId("title").textContent = title;
const judged = pairs.filter((pair) => pair.sure);
byId("legend").hidden = judged.length === 0;
const showTotals = () => (byId("totals").textContent = `${tally(judged.flatMap(judge))} in the ${judged.length} pairs with gold`);
byId("search").addEventListener("input", search);
byId("previous").addEventListener("click", () => show(Math.max(0, first - PAGE_SIZE)));
byId("next").addEventListener("click", () => show(first + PAGE_SIZE));
["as-lines", "as-matrix"].forEach((id) => byId(id).addEventListener("change", () => show(first)));
byId("doubtful").addEventListener("change", search);
