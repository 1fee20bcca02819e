// The page: the list of flows, what is chosen, and the three pictures of it.

const ROWS_AT_A_TIME = 200;
const BUSIEST_LINKS = 12;
const MOST_PIXELS = 200000;

const $ = (selector) => document.querySelector(selector);
const unpacked = new Map();
const state = { flow: -1, packet: -1, route: -1, page: 0, zoom: 1, sort: "", direction: 1, rows: ROWS_AT_A_TIME };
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
  if (state.flow < 0) return false;
  if (mark.flow !== state.flow) return true;
  return state.packet >= 0 && (mark.packet >= 0 ? mark.packet !== state.packet : state.route >= 0 && mark.route !== state.route);
}

function listFlows() {
  const wanted = $("#search").value.trim().toLowerCase();
  const found = index.flows.filter((flow) => `${flow.name} ${flow.ends} ${flow.reason ? "rejected" : ""}`.toLowerCase().includes(wanted));
  const names = new Intl.Collator("en", { numeric: true });
  const value = (flow) => flow[state.sort] ?? Number.MAX_SAFE_INTEGER;
  if (state.sort) found.sort((a, b) => state.direction * (state.sort === "name" ? names.compare(a.name, b.name) : value(a) - value(b)));
  $("#flows").replaceChildren();
  for (const flow of found.slice(0, state.rows)) {
    const row = element($("#flows"), "tr", "");
    Object.assign(row, { tabIndex: 0, ariaSelected: flow.number === state.flow }).dataset.flow = flow.number;
    const title = element(row, "td", flow.name);
    element(title, "small", flow.ends);
    if (flow.copies) element(title, "small", `${flow.copies} copies`);
    if (flow.releaseText) element(title, "small", `released at ${flow.releaseText}`);
    element(row, "td", flow.latencyText ?? "rejected", flow.reason ? "rejected" : "");
    element(row, "td", flow.deadlineText);
  }
  $("#more").hidden = found.length <= state.rows;
}

function listRejections() {
  const rejected = index.flows.filter((flow) => flow.reason);
  Object.assign($("#rejected"), { hidden: rejected.length === 0, open: rejected.length <= 5 });
  $("#rejected summary").textContent = `Rejected: ${rejected.length}`;
  for (const flow of rejected) element($("#rejected ul"), "li", `${flow.name}: ${flow.reason}`).dataset.flow = flow.number;
}

function show(section, title, svg) {
  $(`#${section} h2 span`).textContent = title;
  $(`#${section} .scroll`).replaceChildren(...(svg ? [svg] : []));
  $(`#${section} [data-save]`).disabled = !svg;
}

async function draw() {
  const chosen = state.flow;
  const flow = index.flows[chosen];
  const detail = flow ? await item("flows", chosen) : { links: [], routes: [], pages: [] };
  const busiest = () => [...index.links.keys()].sort((a, b) => index.links[b].load - index.links[a].load).slice(0, BUSIEST_LINKS);
  const links = detail.links.length ? detail.links : busiest();
  const rows = await Promise.all(links.map(async (link) => ({ name: index.links[link].name, bars: await item("links", link) })));
  if (chosen !== state.flow) return;

  const withPacket = detail.pages.findIndex((page) => page.arrows.some((arrow) => toArrow(arrow).packet === state.packet));
  if (state.page < 0) state.page = state.packet < 0 ? 0 : Math.max(0, withPacket);
  const page = detail.pages[state.page];
  show("paths", page?.title ?? (flow ? `${flow.name} is rejected: ${flow.reason}` : "No flow is admitted"), page && drawPicture(page, [], isDimmed));
  $("[data-page='-1']").disabled = state.page === 0;
  $("[data-page='1']").disabled = state.page + 1 >= detail.pages.length;
  const part = index.slots < index.hypercycle ? `, the first ${index.slots} of ${index.hypercycle} slots` : "";
  show("timetable", "Link timetable" + part, drawTimetable(rows, index.slots, $("#timetable").clientWidth, state.zoom, (mark) => !flow?.reason && isDimmed(mark)));
  show("topology", index.topology.title, drawPicture(index.topology, detail.routes, isDimmed));
  document.body.dataset.drawn = flow?.name ?? "";
}

function choose({ flow, packet = -1, route = -1 }) {
  const again = Number(flow) === state.flow && Number(packet) === state.packet;
  Object.assign(state, { flow: Number(flow), packet: again ? -1 : Number(packet), route: Number(route), page: again ? state.page : -1 });
  for (const row of $("#flows").children) row.ariaSelected = Number(row.dataset.flow) === state.flow;
  return draw();
}

async function zoom(factor) {
  const view = $("#timetable .scroll");
  const left = view.scrollLeft / view.scrollWidth;
  state.zoom = Math.max(1, Math.min(MOST_PIXELS / view.clientWidth, state.zoom * factor));
  await draw();
  view.scrollLeft = left * view.scrollWidth;
}

function save(section) {
  const file = new Blob([new XMLSerializer().serializeToString(section.querySelector("svg"))], { type: "image/svg+xml" });
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: section.id + ".svg" }).click();
}

function act(target) {
  const data = target.dataset;
  if (data.flow) choose(data);
  else if (data.zoom) zoom(Number(data.zoom));
  else if ("save" in data) save(target.closest("section"));
  else if ("fit" in data) $("#topology").classList.toggle("fit");
  else if (data.sort || target.id === "more") {
    if (data.sort) Object.assign(state, { sort: data.sort, direction: state.sort === data.sort ? -state.direction : 1 });
    else state.rows += ROWS_AT_A_TIME;
    listFlows();
  } else {
    if (data.page) state.page += Number(data.page);
    else document.documentElement.classList.toggle("dark");
    draw();
  }
}

async function start() {
  document.documentElement.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
  index = await unpack("index");
  index.flows.forEach((flow, number) => (flow.number = number));
  $("#topology").classList.add("fit");
  $("#search").addEventListener("input", listFlows);
  document.addEventListener("click", (event) => {
    const target = event.target.closest("[data-flow], button");
    if (target) act(target);
  });
  $("#flows").addEventListener("keydown", (event) => event.key === "Enter" && act(event.target));
  listFlows();
  listRejections();
  await choose({ flow: index.flows.findIndex((flow) => flow.name === index.first) });
}

start();
