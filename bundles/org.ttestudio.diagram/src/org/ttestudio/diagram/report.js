// The page: the overview, or the list of flows with the pictures of what is chosen. The address holds the choice.

const ROWS_AT_A_TIME = 200;
const PRINTED_WIDTH = 900;
const CHOSEN_LINK = 0x0072b2;

const $ = (selector) => document.querySelector(selector);
const unpacked = new Map();
const list = { sort: "", direction: 1, rows: ROWS_AT_A_TIME, only: null };
const state = { flow: -1, packet: -1, route: -1, page: 0, detail: null, timetable: null, view: null, overviewTop: 0 };
let index;

function unpack(id) {
  if (!unpacked.has(id)) {
    const bytes = Uint8Array.from(atob($("#data-" + id).textContent), (char) => char.charCodeAt(0));
    unpacked.set(id, new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json());
  }
  return unpacked.get(id);
}

const item = async (kind, number) => (await unpack(kind + Math.floor(number / index.chunk)))[number % index.chunk];

function element(parent, tag, text, className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));
}

function isDimmed(mark) {
  if (state.flow < 0 || index.flows[state.flow].rejected || index.flows[state.flow].unscheduled) return false;
  if (mark.flow !== state.flow) return true;
  return state.packet >= 0 && (mark.packet >= 0 ? mark.packet !== state.packet : state.route >= 0 && mark.route !== state.route);
}

function listFlows() {
  const wanted = $("#search").value.trim().toLowerCase();
  const matches = (flow) => `${flow.name} ${flow.ends} ${flow.unscheduled ?? ""} ${flow.rejected ? "rejected" : ""}`.toLowerCase().includes(wanted);
  const found = (list.only?.flows ?? index.flows).filter(matches);
  const names = new Intl.Collator("en", { numeric: true });
  const value = (flow) => flow[list.sort] ?? Number.MAX_SAFE_INTEGER;
  if (list.sort) found.sort((a, b) => list.direction * (list.sort === "name" ? names.compare(a.name, b.name) : value(a) - value(b)));
  $("#list").replaceChildren();
  for (const flow of found.filter((each, place) => place < list.rows || each.number === state.flow)) {
    const row = element($("#list"), "tr", "");
    Object.assign(row, { tabIndex: 0, ariaSelected: flow.number === state.flow }).dataset.flow = flow.number;
    const title = element(row, "td", flow.name);
    element(title, "small", flow.ends);
    if (flow.unscheduled) element(title, "small", flow.unscheduled);
    if (flow.copies) element(title, "small", `${flow.copies} copies`);
    if (flow.releaseText) element(title, "small", `released at ${flow.releaseText}`);
    element(row, "td", flow.latencyText, flow.rejected ? "rejected" : "");
    element(row, "td", flow.deadlineText);
  }
  const rest = found.length - $("#list").children.length;
  Object.assign($("[data-more]"), { hidden: rest === 0, textContent: `and ${rest} more` });
  Object.assign($("[data-unfilter]"), { hidden: !list.only, textContent: `Flows on ${list.only?.name}. Show all` });
}

function show(section, title, svg) {
  $(`#${section}`).hidden = !svg;
  $(`#${section} h2 span`).textContent = title;
  $(`#${section} .scroll`).replaceChildren(...(svg ? [svg] : []));
}

const timetableWidth = () => $("article").clientWidth - 36;

function paintTimetable(width = timetableWidth()) {
  const { timetable, view } = state;
  const flow = index.flows[state.flow];
  const own = flow?.unscheduled ? `the scheduled frames that ${flow.name} may wait for` : flow?.name;
  const subject = flow?.rejected ? `the bottleneck of ${flow.name}` : (own ?? state.detail.name);
  const isWanted = index.hasSlots && timetable.rows.some((row) => !flow?.unscheduled || row.bars.length);
  const part = index.slots < index.hypercycle ? ` (the first ${index.slots} of ${index.hypercycle} slots)` : "";
  show("timetable", `Link timetable of ${subject}${part}`, isWanted && timetable.draw(view, width, isDimmed));
  for (const button of document.querySelectorAll("[data-shift], [data-zoom='0.5'], [data-zoom='0']")) button.disabled = view.span === index.slots;
}

function paintTopology() {
  const { detail } = state;
  const flow = index.flows[state.flow];
  const lineOf = (link) => ({ ...toArrow(index.topology.arrows[link]), stroke: "C", width: 3, colour: CHOSEN_LINK });
  const arrows = flow ? detail.routes.map(toArrow) : detail.links.map(lineOf);
  const tags = flow ? [[detail.source, "from"], ...detail.destinations.map((node) => [node, "to"])] : [];
  $("#marks").textContent = !flow ? "" : !flow.rejected ? "Arrows are its routes." : arrows.length ? "Purple arrows are the bottleneck." : "No one link is to blame.";
  show("topology", index.topology.title, drawTopology(index.topology, index.links, { arrows, tags, isDimmed, crop: $("#topology").classList.contains("fit") }));
}

/** Draws what is in view from what is unpacked, and at once, since printing does not wait. */
function paint(width) {
  if (document.body.dataset.view === "overview" || width) show("load", "Topology by load", drawTopology(index.topology, index.links));
  if (document.body.dataset.view === "overview" || !state.detail) return;
  const pages = state.detail.pages ?? [];
  show("paths", pages[state.page]?.title, pages[state.page] && drawPaths(pages[state.page], isDimmed));
  $("[data-page='-1']").disabled = state.page === 0;
  $("[data-page='1']").disabled = state.page + 1 >= pages.length;
  paintTimetable(width);
  paintTopology();
}

/** Unpacks a flow or a link, and shows it. A later choice overtakes one that is still being unpacked. */
async function choose({ flow = -1, link = -1, packet = -1, route = -1, keepView = false }) {
  const turn = (choose.turn = {});
  const detail = flow >= 0 ? await item("flows", flow) : { links: [link, index.links[link].opposite].filter((each) => each !== undefined) };
  const links = await Promise.all(detail.links.map((each) => item("links", each)));
  if (turn !== choose.turn) return;

  const rows = links.map(({ bars }, row) => ({ name: index.links[detail.links[row]].name, bars: bars.map(toShape) }));
  const number = Math.max(0, packet);
  const release = detail.release + Math.ceil(number * detail.period);
  const followed = flow < 0 || index.flows[flow].unscheduled ? null : { flow, number, release, due: release + index.flows[flow].deadline, rejected: index.flows[flow].rejected };
  const withPacket = detail.pages?.findIndex((page) => page.arrows.some((arrow) => toArrow(arrow).packet === packet)) ?? 0;
  const page = packet >= 0 ? Math.max(0, withPacket) : flow === state.flow ? state.page : 0;
  const timetable = new Timetable(rows, index, followed);
  Object.assign(state, { flow, packet, route, page, detail, timetable, view: keepView ? state.view : timetable.firstView(timetableWidth()) });
  if (link >= 0) {
    const flows = [...new Set(links.flatMap((each) => each.flows))].map((each) => index.flows[each]);
    detail.details = links.map((each) => each.details).join("");
    detail.name = index.links[link].name.replace("->", rows.length > 1 ? "--" : "->");
    list.only = { name: detail.name, flows };
  } else if (!list.only?.flows.includes(index.flows[flow])) list.only = null;
  // The report's writer has escaped every name in these.
  for (const part of ["why", "details"]) Object.assign($("#" + part), { hidden: !detail[part], innerHTML: detail[part] ?? "" });
  const focused = document.activeElement.closest("#list");
  listFlows();
  const row = $("#list [aria-selected=true]");
  row?.scrollIntoView({ block: "nearest" });
  if (focused) row?.focus();
  paint();
  document.body.dataset.drawn = index.flows[flow]?.name ?? detail.name;
}

const compact = (link) => link.name.replaceAll(" ", "");

function linkNamed(name) {
  const [one, other] = name.split(/-[->]/);
  return [`${one}->${other}`, `${other}->${one}`].map((key) => index.links.findIndex((link) => compact(link) === key)).find((link) => link >= 0) ?? -1;
}

/** Shows what the address names: #flow=NAME, #link=A--B, #flows, or else a part of the overview. */
async function follow() {
  const address = new URLSearchParams(location.hash.slice(1));
  const link = linkNamed(address.get("link") ?? "");
  const last = index.flows[state.flow]?.name ?? (index.first || index.flows[0]?.name);
  const flow = index.flows.findIndex((each) => each.name === (address.has("flows") ? last : address.get("flow")));
  if (document.body.dataset.view === "overview") state.overviewTop = $("#summary").scrollTop;
  document.body.dataset.view = flow >= 0 || link >= 0 ? "flows" : "overview";
  if (flow >= 0 || link >= 0) {
    $("article").scrollTop = 0;
    return choose({ flow, link });
  }
  paint();
  $("#summary").scrollTop = state.overviewTop;
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
  document.body.dataset.drawn = "#overview";
}

function pick(target) {
  const [flow, packet, route] = [target.dataset.flow, target.dataset.packet ?? -1, target.dataset.route ?? -1].map(Number);
  const again = flow === state.flow && packet === state.packet;
  if (flow !== state.flow) history.pushState(null, "", "#flow=" + encodeURIComponent(index.flows[flow].name));
  choose({ flow, packet: again ? -1 : packet, route, keepView: target.closest("#timetable") !== null });
}

function look(centre, span) {
  state.view = state.timetable.within(centre - span / 2, span);
  paintTimetable();
}

function save(section) {
  const file = new Blob([new XMLSerializer().serializeToString(section.querySelector("svg"))], { type: "image/svg+xml" });
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: section.id + ".svg" }).click();
}

function relist(change) {
  Object.assign(list, change);
  listFlows();
}

/** By the data attribute of what is clicked; each gets that element, the attribute's value and the event. */
const ACTIONS = {
  flow: pick,
  link: (_, link) => (location.hash = "link=" + encodeURIComponent(compact(index.links[link]))),
  unfold: unfoldSome,
  sort: (_, sort) => relist({ sort, direction: list.sort === sort ? -list.direction : 1 }),
  more: () => relist({ rows: 2 * list.rows }),
  unfilter: () => relist({ only: null }),
  page(_, step) {
    state.page += Number(step);
    paint();
  },
  shift: (_, share) => look(state.view.from + state.view.span * (0.5 + Number(share)), state.view.span),
  zoom: (_, factor) => look(state.view.from + state.view.span / 2, state.view.span / Number(factor)),
  slot: (_, slot) => look(Number(slot), state.view.span),
  strip(strip, _, event) {
    const box = strip.getBoundingClientRect();
    look((index.slots * (event.clientX - box.left)) / box.width, state.view.span);
  },
  save: (button) => save(button.closest("section")),
  fit(button) {
    button.closest("section").classList.toggle("fit");
    paint();
  },
  theme() {
    document.documentElement.classList.toggle("dark");
    paint();
  },
  print: () => print(),
};

function act(event) {
  const target = event.target.closest(Object.keys(ACTIONS).map((name) => `[data-${name}]`).join());
  const name = Object.keys(ACTIONS).find((each) => target && each in target.dataset);
  if (name) ACTIONS[name](target, target.dataset[name], event);
}

/** Paper is light and narrow, and cannot unfold. */
function prepareForPrint() {
  const wasDark = document.documentElement.classList.contains("dark");
  const refold = unfoldForPrint();
  document.documentElement.classList.remove("dark");
  paint(PRINTED_WIDTH);
  const restore = () => {
    refold();
    document.documentElement.classList.toggle("dark", wasDark);
    paint();
  };
  addEventListener("afterprint", restore, { once: true });
}

async function start() {
  document.documentElement.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
  index = await unpack("index");
  index.flows.forEach((flow, number) => (flow.number = number));
  const lines = index.topology.arrows.map(toArrow);
  const byEnds = new Map(lines.map((line, link) => [`${line.from} ${line.to}`, link]));
  lines.forEach((line, link) => (index.links[link].opposite = byEnds.get(`${line.to} ${line.from}`)));
  $("nav").classList.toggle("wide", index.flows.some((flow) => flow.unscheduled));
  $("#to-flows").hidden = index.flows.length === 0;
  $("#search").addEventListener("input", listFlows);
  $("#list").addEventListener("keydown", (event) => event.key === "Enter" && act(event));
  document.addEventListener("click", act);
  addEventListener("hashchange", follow);
  addEventListener("beforeprint", prepareForPrint);
  addEventListener("resize", () => state.detail && document.body.dataset.view === "flows" && !matchMedia("print").matches && paintTimetable());
  await follow();
}

start();
