description: The serenitatis lander over ground with relief, navigating by its own sensors
vehicle.steering_rate_deg_s: 20
navigation.mode: visual
guidance:
  law: optimal
  tuning: fitted
  pass_height_m: 400
terrain.generated:
  centre_crater_m: 70
  relief: true
  slope_deg: 4
camera:
  width_px: 512
  height_px: 512
  fov_deg: [45, 45]
  pointing: target
  gates_m: [1300, 1050, 880, 760, 680, 610, 550, 500, 460, 420, 380, 330, 280, 220, 160, 100]
detector.name: net
avoidance:
  policy: safest
  slopes: measured
