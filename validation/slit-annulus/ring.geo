// gmsh -2 -order 2 ring.geo
// The slit is 0.1 mm wide, so that a probe can tell its two edges apart.
gap = 1e-5;
Point(1) = {6, 0, 0};
Point(2) = {10, 0, 0};
Line(1) = {1, 2};
Transfinite Curve{1} = 5;
edge = 1;
For k In {1:4}
  sector[] = Extrude {{0, 0, 1}, {0, 0, 0}, (2 * Pi - gap) / 4} { Curve{edge}; Layers{10}; };
  edge = sector[0];
EndFor
Physical Surface("ring") = Surface{:};
Physical Curve("lifted") = {1};
Physical Curve("clamped") = {edge};
