format: 1
image_width: 640
image_height: 480
camera_name: camera
camera_matrix:
  rows: 3
  cols: 3
  data: [530.5, 0.0, 322.0, 0.0, 531.25, 238.25, 0.0, 0.0, 1.0]
distortion_model: plumb_bob
distortion_coefficients:
  rows: 1
  cols: 5
  data: [-0.27, 0.09, 0.001, -0.0005, 0.02]
rectification_matrix:
  rows: 3
  cols: 3
  data: [1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0]
projection_matrix:
  rows: 3
  cols: 4
  data: [530.5, 0.0, 322.0, 0.0, 0.0, 531.25, 238.25, 0.0, 0.0, 0.0, 1.0, 0.0]
