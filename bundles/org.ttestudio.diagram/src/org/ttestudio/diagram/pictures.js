"use strict";
// Draws the pictures that TTE Studio laid out. Colours go into attributes, so a saved SVG stands alone.

const SVG = "http://www.w3.org/2000/svg";

const toMark = ([label = "", colour = -1, flow = -1, packet = -1, route = -1, tip = ""]) => ({ label, colour, flow, packet, route, tip });
const toShape = ([form, x, y, width, height, ...rest]) => ({ form, x, y, width, height, ...toMark(rest) });
const toArrow = ([stroke, from, to, width, ...rest]) => ({ stroke, from, to, width, ...toMark(rest) });

class Canvas {
  /** `isDimmed` tells of a mark whether something else is chosen. */
  constructor(width, height, isDimmed) {
    const theme = getComputedStyle(document.documentElement);
    [this.paper, this.ink, this.soft, this.faint] = ["--paper", "--ink", "--soft", "--faint"].map((name) => theme.getPropertyValue(name).trim());
    this.isDimmed = isDimmed;
    this.labels = [];
    this.svg = this.add(null, "svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": "sans-serif", "font-size": 12 });
    this.add(this.svg, "rect", { width, height, fill: this.paper });
  }

  add(parent, tag, attributes, text) {
    const element = document.createElementNS(SVG, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    if (text) element.textContent = text;
    parent?.append(element);
    return element;
  }

  colour(mark) {
    return mark.colour < 0 ? this.faint : "#" + mark.colour.toString(16).padStart(6, "0");
  }

  group(mark, kind, mayFade = true) {
    const group = this.add(this.svg, "g", { class: kind });
    if (mark.flow >= 0) {
      Object.assign(group.dataset, { flow: mark.flow, packet: mark.packet, route: mark.route });
      if (mayFade && this.isDimmed(mark)) group.setAttribute("opacity", 0.3);
    }
    if (mark.tip) this.add(group, "title", {}, mark.tip);
    return group;
  }

  text(parent, x, y, text, fill = this.ink, more = {}) {
    if (text) this.add(parent, "text", { x, y, fill, "text-anchor": "middle", "dominant-baseline": "central", ...more }, text);
  }

  shape(shape) {
    const { form, x, y, width, height } = shape;
    const group = this.group(shape, { V: "vertex", B: "box", C: "caption" }[form]);
    if (form === "V") this.add(group, "circle", { cx: x + width / 2, cy: y + height / 2, r: width / 3, fill: this.colour(shape) });
    if (form === "B") this.add(group, "rect", { x, y, width, height, rx: 2, fill: this.colour(shape), stroke: "#6b7280", "stroke-width": Math.min(0.7, width / 4) });
    this.text(group, x + width / 2, y + height / 2, shape.label, form === "B" ? "#111" : this.ink);
  }

  /** A line may be drawn for only a share of its way. */
  arrow(arrow, shapes, share = 1) {
    const [from, to] = [shapes[arrow.from], shapes[arrow.to]];
    const [x1, y1, x2, y2] = [from.x + from.width / 2, from.y + from.height / 2, to.x + to.width / 2, to.y + to.height / 2];
    const group = this.group(arrow, { L: "line", C: "communication", S: "storage" }[arrow.stroke]);
    const stroke = this.colour(arrow);
    this.add(group, "line", { x1, y1, x2: x1 + share * (x2 - x1), y2: y1 + share * (y2 - y1), stroke, "stroke-width": arrow.width, "stroke-dasharray": arrow.stroke === "S" ? 2 + arrow.width : "none" });
    if (arrow.stroke === "C") {
      const angle = Math.atan2(y2 - y1, x2 - x1);
      const toBorder = to.form === "V" ? 2 : Math.min(to.width / 2 / Math.abs(Math.cos(angle)), to.height / 2 / Math.abs(Math.sin(angle)));
      const size = Math.max(1, arrow.width / 3.5);
      this.add(group, "path", { d: "M2 0L-12 6L-12 -6Z", fill: stroke, transform: `translate(${x2} ${y2}) rotate(${(angle * 180) / Math.PI}) translate(${-toBorder} 0) scale(${size})` });
    }
    if (arrow.label) this.labels.push(() => this.text(this.group(arrow, "label"), (x1 + x2) / 2, (y1 + y2) / 2, arrow.label, this.ink, { stroke: this.paper, "stroke-width": 5, "paint-order": "stroke" }));
    return group;
  }
}

/** Past this size, a topology is too small to read when all of it is fitted into the page. */
const LARGE_TOPOLOGY = 1600;

const extent = (shapes, far) => shapes.reduce((most, shape) => Math.max(most, far(shape)), -Infinity);

function canvasFor(shapes, isDimmed) {
  return new Canvas(Math.max(0, extent(shapes, (shape) => shape.x + shape.width)) + 14, Math.max(0, extent(shapes, (shape) => shape.y + shape.height)) + 18, isDimmed);
}

function drawPaths(picture, isDimmed) {
  const shapes = picture.shapes.map(toShape);
  const canvas = canvasFor(shapes, isDimmed);
  picture.arrows.forEach((arrow) => canvas.arrow(toArrow(arrow), shapes));
  shapes.forEach((shape) => canvas.shape(shape));
  canvas.labels.forEach((draw) => draw());
  return canvas.svg;
}

/** Its line i is link i. `arrows` lie over it, and `tags` are pairs of a node and a word. With `crop`, a large one is cut to these. */
function drawTopology(picture, links, { arrows = [], tags = [], crop = false, isDimmed = () => false } = {}) {
  const shapes = picture.shapes.map(toShape).map((shape) => ({ ...shape, y: shape.y + 8 }));
  const canvas = canvasFor(shapes, isDimmed);
  picture.arrows.map(toArrow).forEach((line, link) => {
    const group = canvas.arrow(line, shapes, links[link].opposite === undefined ? 1 : 0.5);
    group.dataset.link = link;
    // A thin line is hard to hit.
    const grip = group.appendChild(group.querySelector("line").cloneNode());
    for (const [name, value] of Object.entries({ "stroke-width": 12, "stroke-opacity": 0 })) grip.setAttribute(name, value);
    if (arrows.length) group.setAttribute("opacity", 0.55);
  });
  arrows.forEach((arrow) => canvas.arrow(arrow, shapes));
  shapes.forEach((shape) => canvas.shape(shape));
  for (const [node, word] of tags) {
    const { x, y, width, height } = shapes[node];
    const group = canvas.add(canvas.svg, "g", { class: "end", "data-node": shapes[node].label });
    canvas.add(group, "rect", { x: x - 1, y: y - 1, width: width + 2, height: height + 2, rx: 3, fill: "none", stroke: canvas.ink, "stroke-width": 3 });
    const isEnteredFromAbove = arrows.some((arrow) => (arrow.to === node && shapes[arrow.from].y < y) || (arrow.from === node && shapes[arrow.to].y < y));
    canvas.text(group, x + width / 2, isEnteredFromAbove ? y + height + 9 : y - 11, word, canvas.ink, { "font-weight": "bold", stroke: canvas.paper, "stroke-width": 4, "paint-order": "stroke" });
  }
  canvas.labels.forEach((draw) => draw());
  const marked = [...tags.map(([node]) => node), ...arrows.flatMap((arrow) => [arrow.from, arrow.to])].map((node) => shapes[node]);
  if (crop && marked.length && Math.max(canvas.svg.getAttribute("width"), canvas.svg.getAttribute("height")) > LARGE_TOPOLOGY) cropTo(canvas.svg, marked);
  return canvas.svg;
}

function cropTo(svg, shapes) {
  const [x, y] = [-extent(shapes, (shape) => -shape.x) - 150, -extent(shapes, (shape) => -shape.y) - 100];
  const [width, height] = [extent(shapes, (shape) => shape.x + shape.width) + 150 - x, extent(shapes, (shape) => shape.y + shape.height) + 100 - y];
  for (const [name, value] of Object.entries({ width, height, viewBox: `${x} ${y} ${width} ${height}` })) svg.setAttribute(name, value);
}
