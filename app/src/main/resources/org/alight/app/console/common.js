// What the console and the stream's viewer share: requests, SVG, and the camera's picture.
export const token = new URLSearchParams(location.search).get("token") ?? "";
export const byId = (id) => document.getElementById(id);

/** A GET, or with a body a POST. It throws the server's own words. */
export async function ask(path, body) {
  const response = await fetch(`/api/${path}`, {
    method: body ? "POST" : "GET",
    headers: { "X-Alight-Token": token },
    body: body && JSON.stringify(body),
    keepalive: path === "stop" || path === "release",
  }).catch(() => {
    throw new Error("Alight does not answer; it may have ended.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** Runs a step again and again, with a rest between that is no shorter than the step, to leave the flight its share. */
export async function repeat(step, milliseconds, onError) {
  for (;;) {
    const begun = performance.now();
    const failed = await step().then(() => false, (error) => (onError(error), true));
    const rest = failed ? 1000 : Math.max(milliseconds, Math.min(500, performance.now() - begun));
    await new Promise((resume) => setTimeout(resume, rest));
  }
}

export function shape(name, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.textContent = text;
  return element;
}

export function watchCamera(milliseconds) {
  const caption = (text) => (byId("caption").textContent = text);
  repeat(async () => {
    const frame = await ask("frame");
    byId("camera").classList.toggle("stale", !frame.picture);
    if (!frame.picture) return caption(frame.caption ?? "Waiting for the camera");
    const picture = shape("image", { href: frame.picture, width: frame.width, height: frame.height });
    await picture.decode?.().catch(() => {});
    byId("camera").setAttribute("viewBox", `0 0 ${frame.width} ${frame.height}`);
    byId("camera").replaceChildren(
      picture,
      ...frame.craters.map(([cx, cy, r]) => shape("circle", { cx, cy, r, class: "crater" })));
    caption([`${frame.craters.length} craters in view`, frame.caption].filter(Boolean).join(" · "));
  }, milliseconds, (error) => {
    byId("camera").classList.add("stale");
    caption(error.message);
  });
}
