// The overview's lists unfold: for good on a click, and for the time of printing.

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

/** Unfolds the lists that are not too long. The lists in a failure's row would fill pages, and stay folded. */
function unfoldForPrint() {
  const undos = [];
  const wanted = (fold) => !fold.querySelector("template.long") && (fold.tagName === "TR" || !fold.closest("#failures"));
  for (let folds; (folds = [...document.querySelectorAll(".fold")].filter(wanted)).length; ) undos.push(...folds.map(unfold));
  return () => undos.reverse().forEach((undo) => undo());
}
