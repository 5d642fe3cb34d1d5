// gmsh -2 -order 2 bar.geo
// The bar lies in the x–z plane. Its root is an arc of the cylinder of radius 50 mm about the origin.
root = Sqrt(0.05^2 - 0.01^2);
Point(1) = {0, 0, 0};
Point(2) = {root, 0, -0.01};
Point(3) = {0.4, 0, -0.01};
Point(4) = {0.4, 0, 0.01};
Point(5) = {root, 0, 0.01};
Line(1) = {2, 3};
Line(2) = {3, 4};
Line(3) = {5, 4};
Circle(4) = {5, 1, 2};
Curve Loop(1) = {1, 2, -3, 4};
Plane Surface(1) = {1};
Transfinite Curve{1, 3} = 21 Using Progression 1.12;
Transfinite Curve{2, 4} = 4;
Transfinite Surface{1};
Recombine Surface{1};
Physical Surface("bar") = {1};
Physical Curve("root") = {4};
