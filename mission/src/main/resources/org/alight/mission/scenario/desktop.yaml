description: A short descent for a desktop CNC and a webcam that looks straight down at one printed page
start:
  position_m: [0, -30, 105]
  velocity_mps: [0, 2, -2]
guidance:
  law: optimal
  tuning: fitted
terrain:
  gsd_m: 0.24
  generated: {size_px: 1120, seed: 1, centre_crater_m: 20}
camera:
  width_px: 640
  height_px: 480
  fov_deg: [60, 46.826]
  tilt_deg: 0
  interval_s:
  gates_m: [110, 95, 80, 65, 50]
detector.name: net
avoidance:
  policy: safest
  max_divert_m: 40
gantry:
  scale: 1500
  travel_mm: [300, 180, 80]
  speed_max_mm_s: [30, 30, 10]
  floor_mm: 15
