// The overview's lists unfold: for good on a click, and for the time of printing.

const UNFOLDED_AT_A_TIME = 500;

/** Ends a sentence's list with the flows of some runs, such as "4-9,12-12". */
function spellOut(runs, parent) {
  const flows = runs.split(",").map((run) => run.split("-").map(Number)).flatMap(([first, last]) => index.flows.slice(first, last + 1));
  flows.forEach(({ name }, place) => {
    parent.append(place < flows.length - 1 ? ", " : " and ");
    element(parent, "a", name).href = "#flow=" + encodeURIComponent(name);
  });
}

/** Thousands of rows at once would stall the page, so they come in portions. */
function unfoldSome(button) {
  const fold = button.closest(".fold");
  const { content: rest, dataset } = fold.querySelector("template");
  if (dataset.flows) spellOut(dataset.flows, rest);
  if (fold.tagName === "SPAN" || rest.childElementCount <= UNFOLDED_AT_A_TIME + 1) return unfold(fold);
  fold.before(...[...rest.children].slice(0, UNFOLDED_AT_A_TIME));
  button.textContent = `and ${rest.childElementCount} more`;
}

/** Puts what a fold holds in its place, and returns how to undo that. */
function unfold(fold) {
  const nodes = [...fold.querySelector("template").content.cloneNode(true).childNodes];
  const mark = document.createComment("");
  fold.replaceWith(mark);
  const rest = document.createDocumentFragment();
  nodes.forEach((node) => rest.append(node));
  mark.after(rest);
  return () => {
    nodes.forEach((node) => node.remove());
    mark.replaceWith(fold);
  };
}

/** Unfolds all but very long lists. The rankings, and the lists in a failure's row, would bury the rest and stay as they are. */
function unfoldForPrint() {
  const undos = [];
  const wanted = (fold) => !fold.querySelector("template.long") && !fold.closest("#links, #deadlines, #failures td");
  for (let folds; (folds = [...document.querySelectorAll(".fold")].filter(wanted)).length; ) undos.push(...folds.map(unfold));
  return () => undos.reverse().forEach((undo) => undo());
}
