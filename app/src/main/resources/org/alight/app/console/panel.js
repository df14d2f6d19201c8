// The machine's panel: its state, its buttons, the bed, and the aid for focus and exposure.
import { ask, byId, repeat, shape } from "./common.js";

const HOLD_MS = 150;
const jogs = [...document.querySelectorAll("[data-jog]")];
let held;

/** Whether the camera may go down: the terrain's height is known, or the operator vouches for it. */
export const mayDescend = (machine) => !machine?.risk || byId("agreed").checked;

export function disablePanel() {
  for (const button of document.querySelectorAll("#pad button")) button.disabled = true;
  byId("link").textContent = "unknown";
  byId("link").className = "";
}

export function showMachine({ machine, busy, job }) {
  byId("machine").hidden = !machine;
  if (!machine) return;
  const isPlaced = machine.linked && !machine.needs_homing;
  const isUnhomed = machine.needs_homing && machine.state !== "Homing";
  byId("link").textContent = machine.linked ? machine.state + (isUnhomed ? ", not homed" : "") : "no link";
  byId("link").className = machine.linked && !isUnhomed && machine.state !== "Alarm" ? "good" : "";
  for (const row of ["bed_mm", "machine_mm"]) {
    byId(row).querySelectorAll("td").forEach((cell, axis) => (cell.textContent = (isPlaced && machine[row]?.[axis].toFixed(2)) || "–"));
  }
  byId("tracking").textContent = machine.tracking_mm === null ? "–" : `${machine.tracking_mm.toFixed(2)} mm`;
  byId("machine-note").textContent = machine.problem || [`Firmware ${machine.firmware}.`, ...machine.warnings].join(" ");
  byId("risk").hidden = !machine.risk;
  byId("risk-text").textContent = machine.risk ?? "";

  const isFree = machine.linked && !busy;
  byId("home").disabled = !isFree || !machine.can_home;
  byId("park").disabled = !isFree;
  byId("register").disabled = !isFree || !machine.can_register;
  for (const button of jogs) {
    button.disabled = !isPlaced || (busy && job !== "jog") || (button.dataset.jog === "0,0,-1" && !mayDescend(machine));
  }
  drawBed(machine, isPlaced);
}

function drawBed({ least_mm: least, most_mm: most, bed_mm: at, terrain_mm: terrain }, isPlaced) {
  if (!least) return byId("bed").replaceChildren();
  // The bed's y is up, and SVG's is down. To its right, the height runs from the terrain to the top of Z.
  const [width, depth] = [most[0] + least[0], most[1] + least[1]];
  const unit = Math.max(width / 2, depth) / 14;
  const gauge = width + 1.5 * unit;
  const level = (z) => (-depth * z) / most[2];
  const label = (x, y, text) => shape("text", { x, y, "font-size": 1.1 * unit }, text);
  byId("bed").setAttribute("viewBox", `${-unit} ${-depth - unit} ${width + 9 * unit} ${depth + 2 * unit}`);
  byId("bed").replaceChildren(
    shape("path", { d: `M${least[0]} ${-least[1]}H${most[0]}V${-most[1]}H${least[0]}Z`, class: "start" }),
    shape("polygon", { points: terrain.map(([x, y]) => `${x},${-y}`).join(" "), class: "crater" }),
    shape("path", { d: `M${gauge} 0V${-depth}`, class: "gauge" }),
    shape("path", { d: `M${gauge} ${level(least[2])}V${-depth}`, class: "start" }),
    label(unit / 2, -unit / 2, `${Math.round(width)} × ${Math.round(depth)} mm`),
    label(gauge + unit, -depth + 0.7 * unit, `top ${Math.round(most[2])}`),
    label(gauge + unit, level(least[2]) + unit / 3, `floor ${Math.round(least[2])}`),
    ...(isPlaced ? [[at[0], -at[1]], [gauge, level(at[2])]] : []).map(([cx, cy]) => shape("circle", { cx, cy, r: unit / 2, class: "lander" })));
}

/** inTurn queues a command, which is dropped if its last argument then says so. */
export function wirePanel(inTurn) {
  for (const name of ["home", "park", "register"]) byId(name).addEventListener("click", () => inTurn(name));

  // The server stops a jog that is not renewed, so a page that dies stops it too.
  function press(button) {
    if (held || button.disabled) return;
    const own = (held = { button, renewal: setInterval(() => ask("hold", {}).catch(release), HOLD_MS) });
    button.classList.add("held");
    const velocity = button.dataset.jog.split(",").map((sign) => sign * byId("jog-speed").value);
    // A release may overtake the jog, so it is sent again once the jog has been answered.
    inTurn("jog", { velocity_mm_s: velocity }, () => held === own).then(() => held || letGo());
  }
  const letGo = () => ask("release", {}).catch(() => {});
  function release() {
    if (!held) return;
    clearInterval(held.renewal);
    held.button.classList.remove("held");
    held = undefined;
    letGo();
  }

  for (const button of jogs) {
    button.addEventListener("pointerdown", (event) => {
      // A finger keeps hold of what it first touched, unless it is told not to.
      button.releasePointerCapture(event.pointerId);
      if (event.button === 0) press(button);
    });
    button.addEventListener("keydown", (event) => [" ", "Enter"].includes(event.key) && !event.repeat && press(button));
    for (const end of ["pointerleave", "blur"]) button.addEventListener(end, () => held?.button === button && release());
  }
  for (const end of ["pointerup", "pointercancel", "keyup", "blur", "pagehide", "contextmenu"]) addEventListener(end, release);
  document.addEventListener("visibilitychange", release);
}

export function watchAid() {
  repeat(async () => {
    if (!byId("aid").open) return;
    const aid = await ask("aid");
    byId("loupe").classList.toggle("stale", !aid.loupe);
    if (!aid.loupe) return (byId("aid-text").textContent = aid.caption);
    byId("loupe").src = aid.loupe;
    byId("sharpness").value = 6 - aid.blur_px;
    byId("blur").textContent = `blur ${aid.blur_px.toFixed(1)} px`;
    byId("aid-text").textContent = [`Level ${aid.level_dn} of 255.`, ...(aid.advice.length ? aid.advice : ["The light and texture are good."])].join(" ");
    const tallest = Math.max(...aid.histogram);
    byId("histogram").replaceChildren(...aid.histogram.map((count, x) => {
      const height = 20 * Math.sqrt(count / tallest);
      return shape("rect", { x, y: 20 - height, width: 0.9, height });
    }));
  }, 150, (error) => (byId("aid-text").textContent = error.message));
}
