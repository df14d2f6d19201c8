description: A short descent for a desktop CNC and a webcam that looks straight down at one printed page
start:
  position_m: [0, -30, 210]
  velocity_mps: [0, 2, -4]
guidance:
  law: optimal
  tuning: fitted
navigation:
  start_error_m: 5
  start_error_mps: 0.1
  camera: {interval_s: 2, lowest_m: 50, shake_m: 0.15}
terrain:
  gsd_m: 0.48
  generated: {size_px: 1120, seed: 1, centre_crater_m: 40}
camera:
  width_px: 640
  height_px: 480
  fov_deg: [60, 46.826]
  tilt_deg: 0
  interval_s:
  gates_m: [220, 180, 150, 125, 100]
detector.name: net
avoidance:
  policy: safest
  max_divert_m: 75
gantry:
  scale: 3000
  travel_mm: [300, 180, 80]
  speed_max_mm_s: [30, 30, 10]
  floor_mm: 15
