// The link timetable. It shows a view {from, span} of the slots, which may wrap around the hypercycle's end.

const ROW = 38;
const BAR = 30;
const LETTER = 6.6;
const AXIS = 40;

const modulo = (value, cycle) => ((value % cycle) + cycle) % cycle;
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

function timeText(nanos) {
  const step = Math.min(3, Math.floor(Math.log10(Math.max(1, nanos)) / 3));
  return `${Number((nanos / 1000 ** step).toFixed(3))} ${["ns", "us", "ms", "s"][step]}`;
}

/** The label on one line or two, without its start if need be. What follows a comma, which is the copy, is the first to go. */
function linesOf(label, pixels) {
  const room = Math.floor((pixels - 4) / LETTER);
  const [name, copy] = label.split(", ");
  if (label.length <= room) return [label];
  if (name.length <= room) return copy.length <= room ? [name, copy] : [name];
  if (room < 4) return [];
  const text = name.length <= 2 * room ? name : "…" + name.slice(1 - 2 * room);
  const fitting = [...text].map((_, at) => at).filter((at) => at <= room && text.length - at <= room);
  fitting.sort((a, b) => Math.abs(2 * a - text.length) - Math.abs(2 * b - text.length));
  const cut = fitting.find((at) => text[at - 1] === "_" || /\p{Ll}\p{Lu}/u.test(text.slice(at - 1, at + 1))) ?? fitting[0];
  return [text.slice(0, cut), text.slice(cut)];
}

class Timetable {
  /**
   * Each row has a name and bars in slots. `clock` has the hypercycle, the slots of it that have bars, and slotNanos.
   * `packet`, if there is one to follow, has its flow, its number, and the slots of its release and deadline.
   */
  constructor(rows, clock, packet) {
    Object.assign(this, { rows, clock, packet });
    this.wraps = clock.slots === clock.hypercycle;
    this.left = 16 + 7 * Math.max(10, ...rows.map((row) => row.name.length));
  }

  room(width) {
    return Math.max(200, width - this.left - 30);
  }

  follows(bar) {
    return bar.flow === this.packet?.flow && bar.packet === this.packet.number;
  }

  /** The view in which most bars have room for their names, from just before the packet's first frame. */
  firstView(width) {
    const bars = this.rows.flatMap((row) => row.bars);
    if (!bars.length) return this.within(0, this.clock.slots);
    const spanFor = (some) => {
      const letters = median(some.map((bar) => bar.label.split(",")[0].length));
      const pixels = Math.min(90, 10 + LETTER * (letters > 9 ? Math.ceil(letters / 2) + 1 : Math.max(3, letters)));
      return Math.ceil((this.room(width) * median(some.map((bar) => bar.width))) / pixels);
    };
    const own = bars.filter((bar) => this.follows(bar));
    const legible = spanFor(bars);
    const release = this.packet?.release ?? 0;
    const after = (bar) => modulo(bar.x - release, this.clock.hypercycle);
    const first = (own.length ? own : bars).reduce((least, bar) => Math.min(least, after(bar)), Infinity);
    const last = own.reduce((most, bar) => Math.max(most, after(bar) + bar.width), first);
    // Narrower for the name of a small packet, but wider for all of its way, within reason.
    const named = own.length ? Math.max(legible / 3, Math.min(legible, spanFor(own))) : legible;
    const span = Math.max(named, last - first < 1.5 * legible ? Math.ceil(1.1 * (last - first)) : 0);
    const start = this.packet && (this.packet.rejected || last <= 0.9 * span) ? 0 : first;
    return this.within(Math.max(0, release + start - Math.round(span / 25)), span);
  }

  within(from, wanted) {
    const { slots } = this.clock;
    const span = Math.max(1, Math.min(slots, Math.round(wanted)));
    if (span === slots) return { from: 0, span };
    return { from: this.wraps ? modulo(Math.round(from), slots) : Math.max(0, Math.min(slots - span, Math.round(from))), span };
  }

  /** The stretches of the view, in slots from its start, that some slots cover. */
  visible(start, length, view) {
    const at = modulo(start - view.from, this.clock.hypercycle);
    return [at, at - this.clock.hypercycle].map((from) => [Math.max(0, from), Math.min(view.span, from + length)]).filter(([from, to]) => from < to);
  }

  draw(view, width, isDimmed) {
    const bottom = AXIS + ROW * this.rows.length;
    const partial = view.span < this.clock.slots;
    const canvas = new Canvas(this.left + this.room(width) + 28, bottom + (this.packet ? 18 : 4) + (partial ? 28 : 0), isDimmed);
    const scale = this.room(width) / view.span;
    this.drawAxis(canvas, view, scale, bottom);
    this.rows.forEach((row, number) => this.drawRow(canvas, row, AXIS + ROW * number, view, scale));
    if (this.packet) this.drawEvents(canvas, view, scale, bottom);
    if (partial) this.drawStrip(canvas, view, this.room(width), bottom + (this.packet ? 22 : 8));
    return canvas.svg;
  }

  drawAxis(canvas, view, scale, bottom) {
    const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(70 / scale)));
    const step = magnitude * [1, 2, 5, 10].find((factor) => factor * magnitude * scale >= 70);
    canvas.text(canvas.svg, this.left / 2, 11, "time");
    canvas.text(canvas.svg, this.left / 2, 25, "slot", canvas.soft);
    const { hypercycle, slotNanos } = this.clock;
    const tick = (at, slot) => {
      const x = this.left + (at - view.from) * scale;
      canvas.text(canvas.svg, x, 11, timeText(slot * slotNanos));
      canvas.text(canvas.svg, x, 25, String(slot), canvas.soft);
      canvas.add(canvas.svg, "path", { d: `M${x} 33V${bottom}`, stroke: canvas.faint, "stroke-width": 0.5 });
    };
    const end = view.from + view.span;
    // Past the hypercycle's end the slots count from 0 again, and the tick of that needs room.
    for (let at = Math.ceil(view.from / step) * step; at <= (end > hypercycle ? hypercycle - step : end); at += step) tick(at, at);
    for (let at = hypercycle; end > hypercycle && at <= end; at += step) tick(at, at - hypercycle);
  }

  drawRow(canvas, row, y, view, scale) {
    canvas.text(canvas.svg, this.left / 2, y + BAR / 2, row.name);
    for (const bar of row.bars) {
      for (const [from, to] of this.visible(bar.x, bar.width, view)) {
        const [x, width] = [this.left + from * scale, Math.max(1, (to - from) * scale)];
        const group = canvas.group({ ...bar, tip: `${bar.label} ${bar.tip}: slot ${bar.x}, holds ${bar.width}` }, "box", false);
        const dimmed = bar.flow >= 0 && canvas.isDimmed(bar);
        const bold = !dimmed && bar.flow === this.packet?.flow;
        group.classList.toggle("dimmed", dimmed);
        const outline = { stroke: bold ? canvas.ink : "#6b7280", "stroke-width": Math.min(bold ? 2 : 0.7, width / (bold ? 1 : 6)) };
        canvas.add(group, "rect", { x, y, width, height: BAR, rx: 2, fill: canvas.colour(bar), ...outline, opacity: dimmed ? 0.35 : 1 });
        const lines = linesOf(bar.label, width);
        lines.forEach((line, number) => canvas.text(group, x + width / 2, y + BAR / 2 + 12 * (number - (lines.length - 1) / 2), line, dimmed ? canvas.soft : "#111", { "font-size": 10.5 }));
      }
    }
    const own = row.bars.filter((bar) => this.follows(bar));
    if (own.length && !own.some((bar) => this.visible(bar.x, bar.width, view).length)) {
      const pointer = canvas.add(canvas.svg, "g", { "data-slot": own[0].x });
      canvas.add(pointer, "title", {}, `The packet takes this link in slot ${own[0].x}`);
      const isLater = modulo(own[0].x - view.from, this.clock.hypercycle) < this.clock.hypercycle / 2;
      canvas.text(pointer, this.left + view.span * scale + 14, y + BAR / 2, isLater ? "»" : "«", canvas.ink, { "font-size": 22 });
    }
  }

  drawEvents(canvas, view, scale, bottom) {
    for (const [name, slot, anchor] of [["released", this.packet.release, "start"], ["due", this.packet.due, "end"]]) {
      const at = modulo(slot - view.from, this.clock.hypercycle) || (name === "due" ? this.clock.hypercycle : 0);
      if (at > view.span) continue;
      const x = this.left + at * scale;
      canvas.add(canvas.svg, "path", { d: `M${x} 33V${bottom + 14}`, stroke: canvas.ink, "stroke-dasharray": 3 });
      canvas.text(canvas.svg, x + (anchor === "start" ? 4 : -4), bottom + 7, name, canvas.ink, { "text-anchor": anchor });
    }
  }

  /** All slots in small, with the view's place in them and the frames of the chosen flow. */
  drawStrip(canvas, view, width, y) {
    const scale = width / this.clock.slots;
    canvas.text(canvas.svg, this.left / 2, y + 8, this.wraps ? "hypercycle" : "all drawn", canvas.soft);
    const strip = canvas.add(canvas.svg, "g", { "data-strip": "" });
    canvas.add(strip, "title", {}, "Click to go there");
    const band = (from, to, fill, inset = 0) => canvas.add(strip, "rect", { x: this.left + from * scale, y: y + inset, width: Math.max(inset ? 1 : 3, (to - from) * scale), height: 16 - 2 * inset, fill });
    band(0, this.clock.slots, canvas.faint).setAttribute("opacity", 0.4);
    this.visible(view.from, view.span, { from: 0, span: this.clock.slots }).forEach(([from, to]) => band(from, to, "#56b4e9"));
    this.rows[0]?.bars.filter((bar) => bar.flow === this.packet?.flow).forEach((bar) => band(bar.x, bar.x + bar.width, canvas.ink, 4));
  }
}
