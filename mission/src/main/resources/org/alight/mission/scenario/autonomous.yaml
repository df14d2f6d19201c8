description: The serenitatis lander over ground with relief, navigating by its own sensors
vehicle.steering_rate_deg_s: 20
navigation:
  mode: visual
  camera.interval_s: 12
guidance:
  law: optimal
  tuning: fitted
  pass_height_m: 400
  thrust_reserve: 0.1
terrain.generated:
  centre_crater_m: 70
  relief: true
  slope_deg: 4
camera:
  width_px: 512
  height_px: 512
  fov_deg: [45, 45]
  pointing: target
  interval_s: 12
  gates_m: [1100, 850, 690, 580, 500, 440, 380, 310, 220]
detector.name: net
avoidance:
  policy: safest
  slopes: measured
