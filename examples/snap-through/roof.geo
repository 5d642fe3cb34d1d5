// A quarter of a cylindrical roof, in mm, with its crown on the y axis. Mesh it with: gmsh -2 -order 2 roof.geo
SetFactory("OpenCASCADE");
radius = 2540;
Point(1) = {0, 0, 0};
Point(2) = {0, 254, 0};
Line(1) = {1, 2};
Transfinite Curve{1} = 13;
roof[] = Extrude {{0, 1, 0}, {0, 0, -radius}, 0.1} { Curve{1}; Layers{12}; };
Physical Surface("roof") = {roof[1]};
Physical Curve("hinge") = {roof[0]};
