// The user's work: each corrected pair's links and whether it is checked. The browser keeps it under the page's title and
// the pair's number and words, so it outlasts a reload, and a new page for the same text.
const corrections = (() => {
  const prefix = `wordalign ${title} `;
  const history = [];
  const wordsOf = (pair) => JSON.stringify([pair.source, pair.target]);

  function load() {
    for (const key of Object.keys(localStorage).filter((name) => name.startsWith(prefix))) {
      const pair = pairs[parseInt(key.slice(prefix.length), 10) - 1];
      if (pair && key === keyOf(pair)) pair.work = JSON.parse(localStorage.getItem(key));
    }
  }

  function keyOf(pair) {
    const hash = [...wordsOf(pair)].reduce((sum, letter) => (Math.imul(sum, 31) + letter.codePointAt(0)) | 0, 0);
    return `${prefix}${pair.number} ${hash}`;
  }

  function guarded(action) {
    try {
      action();
    } catch {
      byId("unsaved").hidden = false;
    }
  }

  function store(pair, work) {
    pair.work = work;
    guarded(() => (work ? localStorage.setItem(keyOf(pair), JSON.stringify(work)) : localStorage.removeItem(keyOf(pair))));
  }

  // A link is [source, target, percent], and then "possible" if it is not sure.
  const linksOf = (pair) => pair.work?.links ?? pair.links;
  const isChecked = (pair) => pair.work?.checked ?? false;

  function change(pair, changes) {
    history.push([pair, pair.work]);
    store(pair, { links: linksOf(pair), checked: isChecked(pair), ...changes });
  }

  // Adds a link or removes it. Asked for a possible link, it turns a sure one into that, and a possible one back.
  function toggle(pair, i, j, possible) {
    const old = linksOf(pair).find((link) => link[0] === i && link[1] === j);
    const others = linksOf(pair).filter((link) => link !== old);
    const added = possible && !old?.[3] ? [i, j, 100, "possible"] : [i, j, 100];
    change(pair, { links: old && !possible ? others : [...others, added].sort((a, b) => a[0] - b[0] || a[1] - b[1]) });
  }

  // Returns the pair that has changed, if any.
  function undo() {
    const [pair, work] = history.pop() ?? [];
    if (pair) store(pair, work);
    return pair;
  }

  function asJsonLines() {
    const line = (pair) => ({
      number: pair.number - 1,
      id: pair.id,
      checked: true,
      source: { tokens: pair.source },
      target: { tokens: pair.target },
      links: linksOf(pair).map(([source, target, , possible]) => ({ source, target, sure: !possible })),
    });
    return pairs.filter(isChecked).map((pair) => `${JSON.stringify(line(pair))}\n`).join("");
  }

  return {
    linksOf,
    isChecked,
    toggle,
    undo,
    asJsonLines,
    load: () => guarded(load),
    check: (pair) => change(pair, { checked: !isChecked(pair) }),
    canUndo: () => history.length > 0,
  };
})();
