"""The rubber plate of the dam break as a GetFEM solid. Run it with a Python that has GetFEM, such as Debian's."""
import getfem as gf
import numpy as np
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import splu

from hydroflex_adapter import Message, Structure, serve

X, THICKNESS = 0.6, 0.004
ACROSS = np.linspace(0.00025, 0.19975, 5)
UP = np.linspace(0, 0.1, 9)
YOUNG, POISSON, DENSITY = 3.5e6, 0.3, 1161.54
DAMPING = 1e-3  # s: stress per stiffness and rate of strain

NEWTON_TOLERANCE = 1e-8  # m
ITERATIONS_PER_TANGENT = 6
MAX_ITERATIONS = 60

# Saint Venant-Kirchhoff, by the energy-conserving midpoint rule from the displacement u0 to u.
INTERNAL_FORCE = (
    '((Id(3) + (Grad_u + Grad_u0)/2) * ((0.5 + rate)*Saint_Venant_Kirchhoff_PK2(Grad_u, lame)'
    ' + (0.5 - rate)*Saint_Venant_Kirchhoff_PK2(Grad_u0, lame))) : Grad_Test_u'
)
STRAIN_ENERGY = 'Saint_Venant_Kirchhoff_potential(Grad_u, lame)'


def grid_triangles(rows: int, columns: int) -> np.ndarray:
    node = np.arange(rows * columns).reshape(rows, columns)
    a, b, c, d = node[:-1, :-1], node[:-1, 1:], node[1:, 1:], node[1:, :-1]
    return np.stack([a, b, c, a, c, d], axis=-1).reshape(-1, 3)


class Plate(Structure):
    """A clamped rubber plate of 27-node hexahedra, one through the thickness, wet at its mid-surface."""

    solver = 'GetFEM'

    def __init__(self, hello: Message) -> None:
        gf.util_trace_level(0)
        mesh = gf.Mesh('cartesian', [X - THICKNESS / 2, X + THICKNESS / 2], ACROSS, UP)
        space = gf.MeshFem(mesh, 3)
        space.set_fem(gf.Fem('FEM_QK(3,2)'))
        self.quadrature = gf.MeshIm(mesh, gf.Integ('IM_GAUSS_PARALLELEPIPED(3,5)'))
        self.model = gf.Model('real')
        self.model.add_fem_variable('u', space)
        self.model.add_fem_data('u0', space)
        shear = YOUNG / (2 * (1 + POISSON))
        self.model.add_initialized_data('lame', [2 * shear * POISSON / (1 - 2 * POISSON), shear])
        self.model.add_initialized_data('rate', [0])

        nodes = space.basic_dof_nodes().T[::3].round(12)
        middle = np.flatnonzero(np.isclose(nodes[:, 0], X))
        self.wet = middle[np.lexsort((nodes[middle, 1], nodes[middle, 2]))]
        self.positions = nodes[self.wet]
        self.triangles = grid_triangles(2 * len(UP) - 1, 2 * len(ACROSS) - 1)
        self.free = np.repeat(nodes[:, 2] > 0, 3)
        self.mass = DENSITY * self.matrix('Test_u . Test2_u')
        self.weight = self.mass @ np.tile(hello['gravity'], len(nodes))
        self.rest_potential = -self.weight @ nodes.ravel()

        self.displacement, self.velocity, self.acceleration = np.zeros((3, space.nbdof()))
        # The tangent is reused. Where it was formed is part of the state, so a repeated window repeats exactly.
        self.tangent_at = self.displacement
        self.factors: dict = {}

    def matrix(self, expression: str) -> csc_matrix:
        matrix = gf.asm_generic(self.quadrature, 2, expression, -1, self.model)
        starts, rows = matrix.csc_ind()
        return csc_matrix((matrix.csc_val(), rows, starts), shape=matrix.size())

    def place(self, start: np.ndarray, end: np.ndarray) -> None:
        self.model.set_variable('u0', start)
        self.model.set_variable('u', end)

    def solve_tangent(self, residual: np.ndarray, duration: float) -> np.ndarray:
        key = (duration, self.tangent_at.tobytes())
        if key not in self.factors:
            self.place(self.tangent_at, self.tangent_at)
            tangent = 2 / duration**2 * self.mass + self.matrix(INTERNAL_FORCE)
            self.factors = {key: splu(tangent[self.free][:, self.free].tocsc(), permc_spec='MMD_AT_PLUS_A')}
        return self.factors[key].solve(residual[self.free])

    def advance(self, start: float, duration: float, force: np.ndarray) -> None:
        load = self.weight.copy()
        load.reshape(-1, 3)[self.wet] += force
        self.model.set_variable('rate', [DAMPING / duration])
        coasting = self.displacement + duration * self.velocity
        end = coasting + duration**2 / 2 * self.acceleration
        for iteration in range(1, MAX_ITERATIONS + 1):
            self.place(self.displacement, end)
            internal = gf.asm_generic(self.quadrature, 1, INTERNAL_FORCE, -1, self.model)
            inertia = 2 / duration**2 * (self.mass @ (end - coasting))
            correction = self.solve_tangent(load - internal - inertia, duration)
            end[self.free] += correction
            if np.abs(correction).max() < NEWTON_TOLERANCE:
                self.acceleration = 2 * (end - coasting) / duration**2
                self.velocity = self.velocity + duration * self.acceleration
                self.displacement = end
                return
            if iteration % ITERATIONS_PER_TANGENT == 0:
                self.tangent_at = end.copy()
        raise RuntimeError(f"Newton's method did not converge at t = {start:g} s; shorten time.step")

    def motion(self) -> tuple[np.ndarray, np.ndarray]:
        return self.displacement.reshape(-1, 3)[self.wet], self.velocity.reshape(-1, 3)[self.wet]

    def energy(self) -> tuple[float, float, float]:
        self.place(self.displacement, self.displacement)
        strain = gf.asm_generic(self.quadrature, 0, STRAIN_ENERGY, -1, self.model)
        kinetic = self.velocity @ self.mass @ self.velocity / 2
        return kinetic, self.rest_potential - self.weight @ self.displacement, strain

    def get_state(self) -> bytes:
        return np.stack([self.displacement, self.velocity, self.acceleration, self.tangent_at]).tobytes()

    def set_state(self, state: bytes) -> None:
        vectors = np.frombuffer(state).reshape(4, len(self.weight)).copy()
        self.displacement, self.velocity, self.acceleration, self.tangent_at = vectors


if __name__ == '__main__':
    serve(Plate)
