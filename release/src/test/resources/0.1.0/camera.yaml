%YAML:1.0
---
format: 1
image_width: 640
image_height: 480
camera_matrix: !!opencv-matrix
  rows: 3
  cols: 3
  dt: d
  data: [530.5, 0.0, 322.0, 0.0, 531.25, 238.25, 0.0, 0.0, 1.0]
distortion_coefficients: !!opencv-matrix
  rows: 5
  cols: 1
  dt: d
  data: [-0.27, 0.09, 0.001, -0.0005, 0.02]
avg_reprojection_error: 0.200000
