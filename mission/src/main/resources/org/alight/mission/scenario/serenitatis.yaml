# An Alight scenario. Fly it with "alight fly FILE"; change any key with "--set section.key=value".
# A key that is left out keeps the value of the built-in scenario that "base" names.
# Site frame: metres; x to the terrain image's right, y to its top, z up; origin at its centre.
format: 1
base: serenitatis
description: The PSO paper's nominal case
seed: 1                           # of navigation error, sensor noise and the particle swarm

target_m: [0, 0]                  # the first target
start:
  position_m: [0, -3000, 3000]    # relative to the target
  velocity_mps: [0, 50, -10]

body:
  gravity_mps2: 1.62509
  radius_m:                       # empty: flat ground and a uniform pull

vehicle:
  mass_kg: 500
  dry_mass_kg:                    # empty: half of mass_kg
  thrust_max_n: 2500
  thrust_min_n:                   # empty: the engine cannot throttle, and is pulsed
  throttle_rate_n_s:              # the fastest that the thrust changes; empty: no limit
  steering_rate_deg_s:            # and turns
  lag_s: 0                        # the time constant with which the thrust follows its command
  restartable: true               # false: it cannot shut down and light again, and keeps to thrust_min_n
  isp_s: 270
  radius_m: 3                     # from the centre to a footpad

guidance:
  law: pso                        # pso, optimal, hybrid, divert or flat
  # With another start, body or vehicle than the base's, the values below are worked out for your lander, except those
  # that you change. result.json gives them under "tuning".
  tuning: auto                    # paper always flies them as written; fitted always works them out
  flight_time_s: 100              # from the start to the gate
  gate_m: 10                      # the height at which the terminal descent begins
  pulse_period_s: 2
  pass_height_m:                  # with tuning fitted: fly past the target this high, for parallax; empty: straight in
  thrust_reserve: 0               # with tuning fitted: the share of the thrust that paths leave for an engine fault
  tracking_rad_s: 0.25            # how tightly pso and divert hold their plans; 0 flies them blind
  sink_mps:                       # hybrid and divert sink at this from the gate; empty: they stop there
  hybrid:
    rate_hz: 10                   # of its commands, and of its pulses
    reference_thrust: [0, 0.7]    # the shares of full thrust between which its reference is planned
    reference_position_m:         # where that begins, relative to the target; empty: at the lander
    reference_velocity_mps:
    leg_s: 30                     # for the sliding guidance to reach the reference
    sliding_mps: 0.4
    weights: [5, 5]               # the regulator's Q and R
    capture: [10, 1]              # the regulator takes over within these metres and m/s
    release: [15, 1.5]            # and gives way beyond either of these
  divert:
    reach_m: []                   # pairs: from this height down, a divert may be this long
    pitch_up_m:                   # [distance, height] at which braking from orbit ends; empty: no braking
    pitch_up_mps:                 # [horizontal, vertical] there
    low_gate_pitch_deg: 80        # where the pitch-up ends; 90 is upright
    engines_kept: 0.66667         # the share that burns on after it
    descent_s: 38                 # from there to the gate

rigid:                            # for the law flat, which also flies the attitude
  start_tilt_deg: -90             # from the vertical; -90 thrusts against the motion
  start_spin_deg_s: 0
  tilt_max_deg: 10                # more at touchdown is a crash
  inertia_kg_m2: 819              # at the start
  centre_height_m: 0.95           # of the centre of mass above the pads
  j2: 0.0002033                   # the body's bulge
  rotation_rad_s: 0.0000026617    # the body's turn, in the direction of flight
  jets:
    thrust_n: 200                 # of each of the four
    isp_s: 219.98
    decay_s: 7027                 # the time constant of their falling thrust
    arm_m: 2                      # between the two of a turning pair
    cycle_s: 0.1
    shortest_pulse_s: 0.01

navigation:
  mode: truth                     # truth, plus the errors below; inertial, by IMU and altimeter; or visual, with the camera
  assumed_sd:                     # for truth: [m, m/s] that the lander takes those errors for; empty: the true ones
  # The rest is for inertial and visual. Each error is one standard deviation, drawn from the seed.
  start_error_m: [50, 50, 10]     # of the first belief; one number is for x and y, with a fifth of it for z
  start_error_mps: 0.5
  start_error_deg: 0.1
  assumed_factor: 1               # the filter takes those three for this many times what they are
  mass_error: 0.005               # as a share of the mass
  map:                            # for visual: a picture of the ground, or "generated"; empty: none
  map_gsd_m:                      # its metres a pixel; empty: from the file
  altimeter_sd: [0.2, 0.001]      # metres, plus a share of the range
  imu:
    gyro_bias_deg_h: 1
    gyro_noise_deg_rt_h: 0.07
    accelerometer_bias_ug: 300
    accelerometer_noise_ug_rt_hz: 35
    scale_ppm: 300
  camera:
    interval_s: 6                 # for visual: the longest time between two frames
    delay_s: 0.1                  # from the exposure until the frame arrives
    lowest_m: 15                  # below this, dust hides the ground
    mount_sd_deg: 0.2
    focal_sd: 0.001               # as a share of the focal length
    shake_m: 0.01                 # how far out of place the filter allows each frame to be

faults:                           # of the sensors, for inertial and visual
  inject: []                      # no-altimeter, noisy-altimeter, late-altimeter, cliff, no-frames, dark-frames, wrong-map
  from_s:                         # empty: drawn from the seed, between 5 and 60% of guidance.flight_time_s
  duration_s:                     # empty: to the end
  noise_factor: 30                # of a noisy altimeter
  delay_s: 2                      # of a late one
  cliff_m: 300                    # until from_s, the ground under the beam is this much higher
  map_shift_m: 0                  # a wrong map lies this far east; at 0 it shows other ground

errors:
  position_sd_m: 0.1              # of navigation: uniform on each axis, and fresh at each reading
  velocity_sd_mps: 0.01
  thrust_bias: 0                  # 0.02 is an engine 2% stronger than guidance believes
  fault_time_s:                   # empty: no engine fault
  fault_thrust: 0.9               # the share of the thrust that is left after it
  thrust_noise: 0                 # the standard deviation of thrust, as a share of it, fresh at 10 Hz
  disturbance: 0                  # the greatest unmodelled acceleration, as a share of the thrust's
  pointing_sd_mrad: [0, 0]        # of a fixed misalignment of the thrust, about x and y
  mount_deg: [0, 0, 0]            # the camera's true turn from its believed mount: about its right, down and sight

terrain:
  image:                          # empty: generated terrain; a relative path starts at this file
  gsd_m:                          # metres a pixel; empty: from the file, or 1 for generated terrain
  labels:                         # known craters, for the verdict alone
  ground:                         # true heights: seen, landed on and judged, but hidden from the lander
  dem:                            # a chart of heights that the lander carries; it judges where there is no ground
  printed: false                  # true: a real camera looks at a print of this terrain, so the touchdown can be judged
  dem_scale_m:                    # metres to a grey level, for either of those saved as a picture
  generated:
    size_px: 1280
    seed:                         # empty: the scenario's
    sun_elevation_deg: 18
    sun_azimuth_deg: 100          # towards the Sun, clockwise from +y
    map_sun_turn_deg: 90          # the Sun of a generated map stands this far round from that one
    map_sun_elevation_deg: 25
    centre_crater_m: 0            # the diameter of a fresh crater at the origin; 0 for none
    relief: false                 # true puts its heights into the world; false lays its image flat
    slope_deg: 2                  # the RMS slope of its hills
    boulders_per_ha: 0.5          # stray ones; sharp craters throw out more

camera:
  file:                           # from "alight calibrate", OpenCV or ROS; it replaces the next three keys
  width_px: 320
  height_px: 240
  fov_deg: [20, 20]               # across and down the image
  tilt_deg: 29                    # from straight down, towards the image's top
  yaw_deg: 0                      # anticlockwise from above; 0 faces the gantry's +y
  roll_deg: 0
  pointing: fixed                 # fixed, at those angles; or target, to turn towards it
  interval_s: 10                  # empty: no frames by the clock
  gates_m: []                     # heights at which to take a frame as well
  exposure: 1                     # 1 puts each frame's mean at mid-grey
  noise_dn: 1.5                   # at mid-grey, in grey levels out of 255
  latency_s: 0                    # of a live camera: from the exposure until the frame arrives
  focus_mm:                       # of a real camera: the lowest height on the rig at which it is still in focus
  timeout_s: 3                    # a live camera that sends nothing for this long is a fault

detector:
  name: canny                     # canny or net
  circle_fit: least_squares       # for canny: least_squares, or the paper's grid
  connectivity: eight             # for canny: four or eight
  model:                          # for net: an ONNX file; empty: the shipped one
  command:                        # a record of --detector-command, which overrules name; no file can start it
  timeout_s: 30                   # how long that program may take over one image

avoidance:
  policy: lateral                 # none, lateral or safest
  margin_m: 50                    # how far past a crater's edge lateral moves the target
  max_divert_m:                   # from the first target; empty: no limit for lateral, 150 for safest
  control_sd_m: 0.5               # the miss that safest allows for, on top of navigation error
  slopes: auto                    # measured from the frames, or taken to be level; auto measures on relief

limits:
  touchdown_speed_mps: 2          # anything faster is a crash
  slope_deg: 10                   # under the footpads
  roughness_m: 0.5                # how far the ground or a boulder may rise above the footpads
  crater_px: 10                   # in the verdict, a known crater counts from this diameter in the terrain image

gantry:
  scale: 2000                     # the Moon is this many times larger than its model
  period_s: 0.09                  # between velocity commands
  speed_max_mm_s: [200, 200, 25.5]
  travel_mm: [3000, 4000, 2000]   # with any other, a simulated camera too takes no frames beyond the bed
  origin_mm:                      # [x, y] of the site frame's origin on the bed; empty: wherever the flight fits best
  turn_deg: 0                     # of the site frame on the bed, anticlockwise from above
  terrain_z_mm:                   # Grbl: the machine Z at which the lens would touch the terrain; empty: the end of travel
  floor_mm: 20                    # Grbl: the lens never comes nearer to the terrain than this
  watchdog_s: 2                   # Grbl: a controller that is silent for this long is a fault

registration:                     # how well "alight rig register" fitted the rig; a record, which no flight reads
  stations:
  rms_px:                         # from where the terrain's features were seen to where the fit puts them
  rms_mm:                         # the same, on the print
  worst_station_mm:               # the largest mean of that at one station

campaign:                         # how the runs of "alight campaign" differ; a pair is a uniform range
  target_spread_m: 0              # the first target moves by up to this on each axis
  start_radius_m: [50, 100]       # the start moves this far, in any direction
  start_velocity_mps: 10          # each part of the velocity changes by up to this
  navigation_factor: [0.5, 1.5]   # on both navigation errors
  thrust_bias_sd: 0.01
  fault_probability: 0.05         # of an engine fault, at any time of the approach
  sensor_fault_probability: 0     # of one of the faults that faults.inject lists, for inertial and visual
  sun_elevation_deg: [5, 60]      # for generated terrain; empty: the scenario's
  sun_azimuth_deg: [0, 360]
