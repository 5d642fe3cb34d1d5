// gmsh -2 -order 2 quarter.geo
DefineConstant[n = 12];
SetFactory("OpenCASCADE");
hole = 18 * Pi / 180;
Point(1) = {0, 0, 0};
Point(2) = {10, 0, 0};
Point(3) = {10 * Sin(hole), 0, 10 * Cos(hole)};
Circle(1) = {2, 1, 3};
Transfinite Curve{1} = n + 1;
Extrude {{0, 0, 1}, {0, 0, 0}, Pi / 2} { Curve{1}; Layers{n}; }
Physical Surface("quarter") = Surface{:};
