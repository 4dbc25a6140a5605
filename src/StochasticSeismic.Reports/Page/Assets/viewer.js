// Draws the frame in parallel projection on a plain canvas, which needs no graphics card and prints as it looks.
(() => {
  const byId = (id) => document.getElementById(id);
  const scene = JSON.parse(byId("scene").textContent);
  const [canvas, slider, button] = ["picture", "time", "play"].map(byId);
  const pen = canvas.getContext("2d");
  const [STEEL, ROD, YIELDED, ACCENT, LEVEL, MASONRY, MODE_FRAMES] = ["#52606d", "#3e4c59", "#d7191c", "#0072b2", "#00795c", "#d55e0026", 48];

  const add = (a, b, s = 1) => a.map((value, i) => value + s * b[i]);
  const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const nodes = scene.nodes.map((node) => node.at);
  const [low, high] = [Math.min, Math.max].map((pick) => nodes.reduce((a, b) => a.map((value, i) => pick(value, b[i]))));
  const centre = add(low, add(high, low, -1), 0.5);
  const size = Math.hypot(...add(high, low, -1));
  const flat = low[1] === high[1];
  const view = { turn: flat ? 0 : -0.55, tilt: flat ? 0 : 0.32, zoom: 1, x: 0, y: 0 };
  const { faces, corners, results } = scene;
  const crowded = faces.length > 0 && nodes.length > 150;
  let clip = null;
  let playing = null;

  // The points, and the bars as [from, to, colour], at the slider's frame.
  function pose() {
    const frame = Number(slider.value);
    if (clip?.moves) {
      const first = 3 * frame * clip.points.length;
      return {
        points: clip.points.map((at, i) => add(at, clip.moves.subarray(first + 3 * i, first + 3 * i + 3), clip.unit)),
        bars: clip.bars.filter((bar) => frame < bar[3]).map((bar) => [bar[0], bar[1], frame >= bar[2] ? YIELDED : STEEL]),
      };
    }
    const swing = 0.07 * size * Math.cos((2 * Math.PI * frame) / MODE_FRAMES);
    const shape = clip?.shape ?? (byId("deformed").checked ? results.shape : null);
    return { points: shape ? nodes.map((at, i) => add(at, shape[i], swing)) : nodes, bars: scene.members.map((member) => [...member.ends, member.rod ? ROD : STEEL]) };
  }

  function project(at) {
    const [x, y, z] = add(at, centre, -1);
    const scale = (view.zoom * Math.min(0.8 * canvas.clientWidth, 1.05 * canvas.clientHeight)) / size / (flat ? 1.15 : 1);
    const depth = x * Math.sin(view.turn) + y * Math.cos(view.turn);
    return [
      canvas.clientWidth / 2 + view.x + scale * (x * Math.cos(view.turn) - y * Math.sin(view.turn)),
      canvas.clientHeight / 2 + view.y - scale * (z * Math.cos(view.tilt) + depth * Math.sin(view.tilt)),
    ];
  }

  function stroke(path, colour, width) {
    Object.assign(pen, { strokeStyle: colour, lineWidth: width });
    pen.beginPath();
    path.forEach((point) => pen.lineTo(...point));
    pen.stroke();
  }

  function label(text, [x, y], colour) {
    Object.assign(pen, { strokeStyle: "#fff", lineWidth: 3, fillStyle: colour });
    pen.strokeText(text, x + 5, y - 4);
    pen.fillText(text, x + 5, y - 4);
  }

  // A number that would cover another is left out, until the picture is turned or enlarged.
  const taken = new Set();
  function number(id, [x, y], colour) {
    const cells = [];
    for (let dx = 0; dx <= 7 * String(id).length + 8; dx += 3) for (let dy = 0; dy <= 12; dy += 3) cells.push(`${Math.round((x + dx) / 3)} ${Math.round((y + dy) / 3)}`);
    if (cells.some((cell) => taken.has(cell))) return;
    cells.forEach((cell) => taken.add(cell));
    label(id, [x, y], colour);
  }

  const ring = Array.from({ length: 17 }, (_, i) => [Math.cos((i * Math.PI) / 8), Math.sin((i * Math.PI) / 8)]);
  const outlines = { I: [[-1, 1], [1, 1], [0, 1], [0, -1], [-1, -1], [1, -1]], box: [[-1, 1], [1, 1], [1, -1], [-1, -1], [-1, 1]], pipe: ring };
  const supports = { fixed: [[-6, 0], [6, 0], [6, 10], [-6, 10]], pinned: [[0, 0], [7, 11], [-7, 11]], spring: [[0, 0], [6, 7], [0, 14], [-6, 7]] };

  function drawEnd(joint, node, inward) {
    const at = (share) => project(add(node, inward, share));
    const mark = (share, outline, width) => stroke(outline.map(([dx, dy]) => add(at(share), [dx, dy], 3)), ACCENT, width);
    if (joint.offset) stroke([at(0), at(joint.offset)], STEEL, 5);
    if (joint.connection) mark(Math.max(joint.offset, 0.03), ring.map(([dx, dy]) => [dx / 2, dy / 2]), 4);
    if (joint.cut) mark(joint.cut, [[-1, -1], [1, 1], [0, 0], [-1, 1], [1, -1]], 1.6);
  }

  function drawMember(member, points) {
    const [a, b] = member.ends.map((end) => points[end]);
    const span = add(b, a, -1);
    const length = Math.hypot(...span);
    const middle = add(a, span, 0.5);
    member.pins.forEach((pinned, end) => {
      const [x, y] = project(add(a, span, end ? 0.94 : 0.06));
      if (pinned && !clip?.moves) stroke(ring.map(([dx, dy]) => [x + 3 * dx, y + 3 * dy]), STEEL, 1.2);
    });
    if (!clip?.moves) member.joints.forEach((joint, end) => drawEnd(joint, end ? b : a, end ? add(a, b, -1) : span));
    if (byId("sections").checked) {
      const half = Math.min(0.025 * size, 0.12 * length) / Math.max(1, member.aspect);
      const across = cross(member.web, span);
      stroke((member.outline ?? outlines[member.shape]).map(([y, z]) => project(add(add(middle, member.web, half * z), across, (half * member.aspect * y) / length))), ACCENT, 1.6);
    }
    if (byId("members").checked) number(member.id, project(middle), ACCENT);
  }

  // A dashed outline a little outside the frame, with its height at the corner furthest to the right.
  function drawLevel(level) {
    const [from, to] = [add(low, [1, flat ? 0 : 1, 0], -0.04 * size), add(high, [1, flat ? 0 : 1, 0], 0.04 * size)];
    const corners = [[from[0], from[1]], [to[0], from[1]], [to[0], to[1]], [from[0], to[1]]].map((at) => project([...at, level.z]));
    pen.setLineDash([6, 5]);
    stroke(flat ? corners.slice(0, 2) : [...corners, corners[0]], LEVEL, 1);
    pen.setLineDash([]);
    label(level.label, corners.reduce((a, b) => (b[0] > a[0] ? b : a)), LEVEL);
  }

  function drawInfill(corners, index, seen) {
    if (clip?.lost?.some(([infill, frame]) => infill === index && Number(slider.value) >= frame)) return;
    pen.fillStyle = MASONRY;
    pen.beginPath();
    corners.forEach((corner) => pen.lineTo(...seen[corner]));
    pen.fill();
    if (byId("members").checked) label(index + 1, add(seen[corners[0]], add(seen[corners[2]], seen[corners[0]], -1), 0.5), "#9c4a1a");
  }

  function fill(path, colour) {
    pen.fillStyle = colour;
    pen.beginPath();
    path.forEach((point) => pen.lineTo(...point));
    pen.fill();
  }

  const isShown = (node) => !(nodes[node]?.[2] > low[2] + (byId("height").value / 1000) * (high[2] - low[2]) + 1e-6);

  // From the farthest face to the nearest. Each corner colours its own part of a face, on a scale that spans what is shown.
  function drawFaces(points, seen) {
    const field = results?.fields[byId("field").value];
    const toward = [-Math.sin(view.turn) * Math.cos(view.tilt), -Math.cos(view.turn) * Math.cos(view.tilt), Math.sin(view.tilt)];
    const nearness = (face) => face.reduce((sum, corner) => sum + points[corners[corner]].reduce((dot, value, i) => dot + value * toward[i], 0), 0) / face.length;
    const shown = faces.filter((face) => face.every((corner) => isShown(corners[corner])));
    const values = field ? shown.flat().map((corner) => field.values[corner]).filter((value) => value !== null) : [];
    const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), values[0]));
    const bands = results?.colours.length;
    const colour = (value) => results.colours[most > least ? Math.min(bands - 1, Math.floor((bands * (value - least)) / (most - least))) : bands >> 1];
    for (const [, face] of shown.map((face) => [nearness(face), face]).sort((a, b) => a[0] - b[0])) {
      const path = face.map((corner) => seen[corners[corner]]);
      const middle = path.reduce((sum, point) => add(sum, point, 1 / path.length), [0, 0]);
      const half = (i, j) => add(path[i], add(path.at(j % path.length), path[i], -1), 0.5);
      if (!field || field.values[face[0]] === null) fill(path, field ? "#cbd2d933" : "#cbd2d999");
      else face.forEach((corner, i) => fill([path[i], half(i, i + 1), middle, half(i, i - 1)], colour(field.values[corner])));
      if (faces.length < 6000) stroke([...path, path[0]], "#1f293340", 0.5);
    }
    for (let band = 0; values.length && band <= bands; band++) {
      const y = 16 + 18 * (bands - band);
      if (band < bands) fill([[8, y], [24, y], [24, y - 18], [8, y - 18]], results.colours[band]);
      label((field.unit * (least + (band * (most - least)) / bands)).toLocaleString(document.documentElement.lang, { maximumSignificantDigits: 4 }), [24, y + 8], "#1f2933");
    }
  }

  function draw() {
    [canvas.width, canvas.height] = [canvas.clientWidth * devicePixelRatio, canvas.clientHeight * devicePixelRatio];
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { font: "12px Arial, sans-serif", lineCap: "round", lineJoin: "round" });
    taken.clear();
    const { points, bars } = pose();
    const seen = points.map(project);
    scene.infills.forEach((corners, index) => drawInfill(corners, index, seen));
    scene.nodes.forEach((node, i) => {
      if (node.panel) stroke(outlines.box.map((corner) => add(seen[i], corner, 6)), ACCENT, 1.2);
      if (!node.support) return;
      pen.fillStyle = "#9aa5b1";
      pen.beginPath();
      supports[node.support].forEach(([dx, dy]) => pen.lineTo(...add(seen[i], [dx, dy], crowded ? 0.4 : 1)));
      pen.fill();
    });
    drawFaces(points, seen);
    if (byId("levels").checked) scene.levels.forEach(drawLevel);
    for (const colour of [ROD, STEEL, YIELDED]) {
      pen.setLineDash(colour === ROD ? [1, 5] : []);
      bars.filter((bar) => bar[2] === colour && isShown(bar[0]) && isShown(bar[1])).forEach(([a, b]) => stroke([seen[a], seen[b]], colour, colour === YIELDED ? 3 : 1.5));
    }
    scene.members.filter((member) => member.ends.every(isShown)).forEach((member) => drawMember(member, points));
    if (byId("nodes").checked) scene.nodes.forEach((node, i) => isShown(i) && number(node.id, seen[i], "#1f2933"));

    const [origin, corner] = [project(centre), [34, canvas.clientHeight - 30]];
    ["x", "y", "z"].forEach((name, axis) => {
      const along = add(project(centre.map((value, i) => value + (i === axis ? 0.06 * size / view.zoom : 0))), origin, -1);
      stroke([corner, add(corner, along)], "#9aa5b1", 1.5);
      if (Math.hypot(...along) > 3) label(name, add(add(corner, along, 1.2), [-8, 7]), STEEL);
    });
    const time = clip?.times?.[slider.value];
    byId("clock").value = time === undefined ? "" : `${time.toLocaleString(document.documentElement.lang, { minimumFractionDigits: 1, maximumFractionDigits: 1 })} ${byId("clock").dataset.unit}`;
  }

  function play(on) {
    cancelAnimationFrame(playing);
    playing = null;
    button.textContent = on ? button.dataset.pause : button.dataset.play;
    if (!on) return;
    const from = slider.value === slider.max ? 0 : Number(slider.value);
    const began = performance.now();
    const tick = () => {
      const seconds = (performance.now() - began) / 1000;
      const next = clip.times ? clip.times.findIndex((time) => time >= clip.times[from] + seconds) : Math.floor(from + 30 * seconds) % MODE_FRAMES;
      slider.value = next < 0 ? slider.max : next;
      draw();
      if (next < 0) play(false);
      else playing = requestAnimationFrame(tick);
    };
    playing = requestAnimationFrame(tick);
  }

  function choose() {
    clip = scene.clips[byId("clip").value] ?? null;
    if (typeof clip?.moves === "string") clip.moves = new Int16Array(Uint8Array.from(atob(clip.moves), (c) => c.charCodeAt(0)).buffer);
    slider.max = (clip?.times?.length ?? MODE_FRAMES) - 1;
    slider.value = clip?.times ? slider.max : 0;
    play(false);
    draw();
  }

  function zoom(factor) {
    view.zoom = Math.min(50, Math.max(0.2, view.zoom * factor));
    draw();
  }

  function drag(dx, dy, moving) {
    if (moving) Object.assign(view, { x: view.x + dx, y: view.y + dy });
    else Object.assign(view, { turn: view.turn + dx / 150, tilt: Math.min(Math.PI / 2, Math.max(-Math.PI / 2, view.tilt + dy / 150)) });
    draw();
  }

  const fingers = new Map();
  const spread = () => Math.hypot(...add(...fingers.values(), -1));
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, [event.clientX, event.clientY]);
  });
  canvas.addEventListener("pointermove", (event) => {
    const last = fingers.get(event.pointerId);
    if (!last) return;
    const before = fingers.size === 2 ? spread() : 0;
    fingers.set(event.pointerId, [event.clientX, event.clientY]);
    if (before) zoom(spread() / before);
    else drag(event.clientX - last[0], event.clientY - last[1], event.shiftKey);
  });
  for (const name of ["pointerup", "pointercancel"]) canvas.addEventListener(name, (event) => fingers.delete(event.pointerId));
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.12 : 1 / 1.12);
  }, { passive: false });
  canvas.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, -15], ArrowDown: [0, 15] }[event.key];
    if (!step) return;
    event.preventDefault();
    drag(...step, event.shiftKey);
  });
  byId("closer").addEventListener("click", () => zoom(1.25));
  byId("farther").addEventListener("click", () => zoom(0.8));
  byId("clip").addEventListener("change", choose);
  button.addEventListener("click", () => play(playing === null));
  slider.addEventListener("input", () => {
    play(false);
    draw();
  });
  for (const id of ["nodes", "members", "levels", "sections", "field", "deformed", "height"]) byId(id).addEventListener("change", draw);
  if (crowded) byId("nodes").checked = byId("sections").checked = false;
  if (results) {
    results.fields.forEach((field, i) => byId("field").add(new Option(field.title, i, i === 0, i === 0)));
    byId("results").hidden = false;
  }
  addEventListener("resize", draw);
  choose();
})();
