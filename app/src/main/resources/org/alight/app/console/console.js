import { ask, byId, repeat, shape, token, watchCamera } from "./common.js";
import { disablePanel, mayDescend, showMachine, watchAid, wirePanel } from "./panel.js";

const SITE_SIDE_M = 320;
const maps = [byId("approach"), byId("site")];
const targetFields = ["target-x", "target-y"].map(byId);
const startFields = ["start-x", "start-y", "start-z"].map(byId);

let state;
let terrain;
let complaint = "";
let commands = 0;
const drawn = {};

// The site frame's y is up, and SVG's is down.
const points = (list) => list.map(([x, y]) => `${x},${-y}`).join(" ");
const layer = ({ left, top, width, height, picture }, kind) =>
  shape("image", { x: left, y: -top, width, height, href: picture, class: kind, preserveAspectRatio: "none" });
const side = (map) => map.viewBox.baseVal.width;
const cross = ([x, y], size, kind) =>
  shape("path", { d: `M${x - size} ${-y}h${2 * size}M${x} ${-y - size}v${2 * size}`, class: kind });

for (const map of maps) map.append(shape("g", {}), shape("g", {}), shape("g", {}));

/** Acts only when the value differs from the last one under that name. */
async function onChange(name, value, act) {
  const text = JSON.stringify(value);
  if (drawn[name] === text) return;
  drawn[name] = text;
  await act();
}

function frameMaps() {
  const corners = terrain ? [[terrain.left, terrain.top], [terrain.left + terrain.width, terrain.top - terrain.height]] : [];
  const all = [state.start, state.aim, ...corners];
  const [xs, ys] = [0, 1].map((axis) => all.map((point) => point[axis]));
  const middle = (values) => (Math.min(...values) + Math.max(...values)) / 2;
  const span = (values) => Math.max(...values) - Math.min(...values);
  const frame = (map, [x, y], size) => map.setAttribute("viewBox", `${x - size / 2} ${-y - size / 2} ${size} ${size}`);
  frame(maps[0], [middle(xs), middle(ys)], 1.12 * Math.max(span(xs), span(ys), SITE_SIDE_M));
  const divert = Math.hypot(state.target[0] - state.aim[0], state.target[1] - state.aim[1]);
  frame(maps[1], state.aim, Math.max(SITE_SIDE_M, 2.4 * divert));
}

function scaleBar(map) {
  const { x, y, width } = map.viewBox.baseVal;
  const length = 10 ** Math.floor(Math.log10(width / 3));
  const [left, bottom] = [x + 0.04 * width, y + 0.96 * width];
  return [
    shape("path", { d: `M${left} ${bottom}h${length}`, class: "start" }),
    shape("text", { x: left, y: bottom - width / 70, "font-size": width / 32 }, `${length} m`),
  ];
}

function drawFlight(map) {
  const mark = side(map) / 45;
  map.children[2].replaceChildren(
    shape("polygon", { points: points(state.footprint), class: "footprint" }),
    shape("polyline", { points: points([...state.track, state.position]), class: "track" }),
    shape("circle", { cx: state.start[0], cy: -state.start[1], r: mark, class: "start" }),
    cross(state.aim, mark, "aim"),
    cross(state.target, mark, "target"),
    shape("circle", { cx: state.position[0], cy: -state.position[1], r: mark / 2, class: "lander" }),
    ...scaleBar(map));
}

function drawFindings({ seen, hazards, craters, sites }) {
  for (const map of maps) {
    const ranks = map.id === "site" ? sites : [];
    map.children[1].replaceChildren(
      ...(seen ? [layer(seen, "seen")] : []),
      ...(hazards ? [layer(hazards, "hazards")] : []),
      ...craters.filter(([, , r]) => r > side(map) / 300).map(([x, y, r]) => shape("circle", { cx: x, cy: -y, r, class: "crater" })),
      ...ranks.map(([x, y], i) => shape("text", { x, y: -y, class: "rank", "font-size": side(map) / 26 }, i + 1)));
  }
  byId("sites").textContent = sites.slice(0, 3).map(([, , percent], i) => `site ${i + 1}: ${percent.toFixed(0)}% safe`).join(" · ");
}

function showStatus(phase, message) {
  byId("phase").textContent = document.body.dataset.phase = phase;
  byId("message").textContent = message;
}

function show(fresh) {
  state = fresh;
  if (complaint) showStatus("refused", complaint);
  else showStatus(state.phase, state.message);
  byId("rig").textContent = state.rig;
  byId("picks").disabled = state.busy;
  byId("fly").disabled = state.busy || state.machine?.linked === false || !mayDescend(state.machine);
  showMachine(state);
  byId("report").hidden = !state.has_report;
  for (const figure of document.querySelectorAll("dd")) figure.textContent = state[figure.id].toFixed(figure.dataset.decimals);
  onChange("picks", [state.aim, state.start, complaint], () => {
    targetFields.forEach((field, axis) => (field.value = state.aim[axis]));
    startFields.forEach((field, axis) => (field.value = state.start[axis]));
  });
  onChange("log", state.log, () => byId("log").replaceChildren(
    ...state.log.map((line) => Object.assign(document.createElement("li"), { textContent: line }))));
  frameMaps();
  maps.forEach(drawFlight);
}

async function command(path, body = {}) {
  commands++;
  complaint = "";
  await ask(path, body).then(show, (error) => showStatus("refused", (complaint = error.message)));
  commands++;
}

// Picks and moves go one after another, so that a flight has the last pick. STOP waits for nothing, and drops the rest.
let queue = Promise.resolve();
let stops = 0;
function inTurn(path, body, isWanted = () => true) {
  const stopsBefore = stops;
  return (queue = queue.then(() => stops === stopsBefore && isWanted() && command(path, body)));
}

function stop() {
  stops++;
  command("stop");
  queue = queue.then(() => state?.busy && command("stop"));
}

function pickTarget(target) {
  const start = state.start.map((value, axis) => (axis < 2 ? value + target[axis] - state.aim[axis] : value));
  inTurn("pick", { target, start });
}

const pickStart = (start) => inTurn("pick", { target: state.aim, start });
const values = (fields) => fields.map((field) => Number(field.value));

for (const map of maps) {
  map.addEventListener("click", (event) => {
    if (!state || state.busy) return;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(map.getScreenCTM().inverse());
    const point = [Math.round(x), Math.round(-y)];
    if (byId("pick-target").checked) pickTarget(point);
    else pickStart([...point, state.start[2]]);
  });
}
targetFields.forEach((field) => field.addEventListener("change", () => pickTarget(values(targetFields))));
startFields.forEach((field) => field.addEventListener("change", () => pickStart(values(startFields))));
byId("fly").addEventListener("click", () => inTurn("fly"));
byId("stop").addEventListener("click", stop);
addEventListener("keydown", (event) => event.key === "Escape" && stop());
byId("report").href = `/api/report?token=${encodeURIComponent(token)}`;

// This request is also the heartbeat without which a physical gantry stops.
repeat(async () => {
  const before = commands;
  const fresh = await ask("state");
  if (commands === before) show(fresh);
}, 150, (error) => {
  showStatus("offline", error.message);
  byId("fly").disabled = true;
  disablePanel();
});

repeat(async () => {
  if (!state) return;
  await onChange("map", state.map, async () => {
    terrain = await ask("map");
    maps.forEach((map) => map.children[0].replaceChildren(layer(terrain, "terrain")));
  });
  await onChange("findings", state.findings, async () => drawFindings(await ask("findings")));
}, 100, () => (drawn.map = drawn.findings = undefined));

wirePanel(inTurn);
watchCamera(200);
watchAid();
