// A flat triangle of coated fabric: an isotropic sheet, with threads along x that stiffen it.
// It gives its energy alone. Forces, stiffness, damping and mass are derived.

/** The threads' stiffness, as a multiple of the sheet's Young's modulus. */
const THREADS = 4;

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {import('hydroflex/shell-fem').ElementType} */
export default {
  name: 'fabric-t3',
  shape: 'triangle3',

  create({ integrationPoints, thickness, material }) {
    // The strain is constant, so one point is enough. Its first two axes lie in the triangle.
    const [{ weight: area, axes, gradients }] = integrationPoints(1);
    const sheet = material.model.planeStress(material.lambda, material.mu);
    // The x axis, seen in those two axes.
    const [c, s] = [axes[0][0], axes[1][0]];
    const strain = new Float64Array(3);
    const stress = new Float64Array(3);

    return {
      energy({ displacement: u }) {
        // The slopes of the displacement along both axes, and from them Green's strains.
        const [a, b] = gradients.map((g) => [0, 1, 2].map((k) => g[0] * u[k] + g[1] * u[3 + k] + g[2] * u[6 + k]));
        strain[0] = dot(axes[0], a) + dot(a, a) / 2;
        strain[1] = dot(axes[1], b) + dot(b, b) / 2;
        strain[2] = dot(axes[0], b) + dot(axes[1], a) + dot(a, b);
        const along = c * c * strain[0] + s * s * strain[1] + c * s * strain[2];
        return area * thickness * (sheet.stress(strain, stress) + (THREADS * material.young * along ** 2) / 2);
      },
    };
  },
};
