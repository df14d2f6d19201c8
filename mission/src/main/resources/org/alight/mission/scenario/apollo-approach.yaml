description: The hybrid paper's case, an Apollo-like approach under 20% disturbances
start:
  position_m: [0, -9000, 3000]
  velocity_mps: [0.14, 176.44, -35.62]
body:
  gravity_mps2: 1.624219
  radius_m: 1737400
vehicle:
  mass_kg: 1900
  thrust_max_n: 30000
  thrust_min_n: 0
  isp_s: 292
guidance:
  law: hybrid
  flight_time_s: 80
  sink_mps: 0.5
  hybrid:
    reference_thrust: [0.1, 0.5]
    reference_position_m: [0, -7500, 2500]
    reference_velocity_mps: [0, 176.44, -35.62]
errors:
  thrust_noise: 0.2
  disturbance: 0.2
  pointing_sd_mrad: [30, 50]
terrain.generated.centre_crater_m: 70
camera:
  width_px: 640
  height_px: 480
  fov_deg: [24, 24]
  tilt_deg: 55
detector.name: net
avoidance.policy: safest
gantry.scale: 3000
