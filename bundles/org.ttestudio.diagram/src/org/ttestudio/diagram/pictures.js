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
    [this.paper, this.ink, this.faint] = ["--paper", "--ink", "--faint"].map((name) => theme.getPropertyValue(name).trim());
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

  group(mark, kind) {
    const group = this.add(this.svg, "g", { class: kind });
    if (mark.flow >= 0) {
      Object.assign(group.dataset, { flow: mark.flow, packet: mark.packet, route: mark.route });
      if (this.isDimmed(mark)) group.setAttribute("opacity", 0.3);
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

  arrow(arrow, shapes) {
    const [from, to] = [shapes[arrow.from], shapes[arrow.to]];
    const [x1, y1, x2, y2] = [from.x + from.width / 2, from.y + from.height / 2, to.x + to.width / 2, to.y + to.height / 2];
    const group = this.group(arrow, { L: "line", C: "communication", S: "storage" }[arrow.stroke]);
    const stroke = this.colour(arrow);
    this.add(group, "line", { x1, y1, x2, y2, stroke, "stroke-width": arrow.width, "stroke-dasharray": arrow.stroke === "S" ? 2 + arrow.width : "none" });
    if (arrow.stroke === "C") {
      const angle = Math.atan2(y2 - y1, x2 - x1);
      const toBorder = to.form === "V" ? 2 : Math.min(to.width / 2 / Math.abs(Math.cos(angle)), to.height / 2 / Math.abs(Math.sin(angle)));
      this.add(group, "path", { d: "M2 0L-12 6L-12 -6Z", fill: stroke, transform: `translate(${x2} ${y2}) rotate(${(angle * 180) / Math.PI}) translate(${-toBorder} 0)` });
    }
    if (arrow.label) this.labels.push(() => this.text(this.group(arrow, "label"), (x1 + x2) / 2, (y1 + y2) / 2, arrow.label, this.ink, { stroke: this.paper, "stroke-width": 5, "paint-order": "stroke" }));
    return group;
  }
}

function drawPicture(picture, moreArrows, isDimmed) {
  const shapes = picture.shapes.map(toShape);
  const extent = (far) => shapes.reduce((most, shape) => Math.max(most, far(shape)), 0) + 14;
  const canvas = new Canvas(extent((shape) => shape.x + shape.width), extent((shape) => shape.y + shape.height), isDimmed);
  const below = picture.arrows.map((arrow) => canvas.arrow(toArrow(arrow), shapes));
  if (moreArrows.length) below.forEach((group) => group.setAttribute("opacity", 0.55));
  moreArrows.forEach((arrow) => canvas.arrow(toArrow(arrow), shapes));
  shapes.forEach((shape) => canvas.shape(shape));
  canvas.labels.forEach((draw) => draw());
  return canvas.svg;
}

/** Each row has a name and bars in slots; at a zoom of 1 all slots fit the given width. */
function drawTimetable(rows, slots, width, zoom, isDimmed) {
  const left = 20 + 7 * Math.max(4, ...rows.map((row) => row.name.length));
  const scale = (zoom * Math.max(200, width - left - 50)) / slots;
  const height = 34 + 30 * rows.length;
  const canvas = new Canvas(Math.ceil(left + slots * scale + 28), height, isDimmed);
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(50 / scale)));
  const step = magnitude * [1, 2, 5, 10].find((factor) => factor * magnitude * scale >= 50);
  canvas.text(canvas.svg, left / 2, 14, "slot");
  for (let slot = 0; slot <= slots; slot += step) {
    canvas.text(canvas.svg, left + slot * scale, 14, String(slot));
    canvas.add(canvas.svg, "path", { d: `M${left + slot * scale} 24V${height}`, stroke: canvas.faint, "stroke-width": 0.5 });
  }
  rows.forEach((row, index) => {
    const y = 30 + 30 * index;
    canvas.text(canvas.svg, left / 2, y + 11, row.name);
    for (const bar of row.bars.map(toShape)) {
      // What follows a comma, which is the copy, is the first to go.
      const label = [bar.label, bar.label.split(",")[0]].find((text) => 7 * text.length + 4 <= bar.width * scale) ?? "";
      canvas.shape({ ...bar, x: left + bar.x * scale, y, width: Math.max(1, bar.width * scale), label, tip: `${bar.label} ${bar.tip}: slot ${bar.x}, holds ${bar.width}` });
    }
  });
  return canvas.svg;
}
