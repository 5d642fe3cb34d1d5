// gmsh -2 -setnumber n 16 -o octant-16.msh octant.geo, and the same with 32
DefineConstant[n = 16];
Point(1) = {0, 0, 0};
Point(2) = {0, 0, 100};
Point(3) = {0, 100, 0};
Circle(1) = {2, 1, 3};
side[] = Extrude {100, 0, 0} { Curve{1}; };
Transfinite Curve{:} = n + 1;
// A diagonal runs through the loaded corner, so that two elements share the load.
Transfinite Surface{side[1]} AlternateLeft;
Physical Surface("octant") = {side[1]};
