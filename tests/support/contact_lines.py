"""The stress parameter p_m* of a worm pair, from both parts really turning. Shares no code with gearcad.

The worm turns about Z at unit speed. The wheel's axis is parallel to Y, through x = a. The contact lines are where the
flank's normal is square to the sliding, and the curvature across them follows from Litvin's relations.
"""

from dataclasses import dataclass
from math import pi

import numpy as np
from numpy.polynomial import Chebyshev


def dot(first, second):
    return (first * second).sum(axis=-1)


def vectors(*parts):
    return np.stack(np.broadcast_arrays(*parts), axis=-1)


@dataclass(frozen=True)
class TurningPair:
    profile: Chebyshev  # the flank is z = profile(r) + lead * angle
    module: float
    starts: int
    teeth: int
    a: float
    tip_radius: float
    thread_length: float
    throat_radius: float  # from the wheel's axis, like the next
    outside_radius: float
    width: float
    chamfer: float
    clearance: float  # the hob is higher than the worm by this, and its tip is rounded by it

    @classmethod
    def of(cls, result):
        stage = result.stages[0]
        values = stage.values
        return cls(
            profile=stage.model.worm.thread.profile,
            module=values["m_x"],
            starts=round(values["z"][0]),
            teeth=round(values["z"][1]),
            a=values["a"],
            tip_radius=values["d_a"][0] / 2,
            thread_length=values["b_1R"],
            throat_radius=values["d_a"][1] / 2,
            outside_radius=values["d_e2"] / 2,
            width=values["b_2R"],
            chamfer=stage.model.wheel.rim.chamfer,
            clearance=values["c_1"],
        )

    @property
    def lead(self):
        """For each radian."""
        return self.module * self.starts / 2

    @property
    def spins(self):
        """A turning thread seems to move down Z, and takes the near side of the wheel along."""
        return np.array([0, 0, 1.0]), np.array([0, -self.starts / self.teeth, 0])

    def flank(self, r, angle, turned):
        """Points and outward normals, by the angle about Z at which they stand once the worm has turned."""
        cos, sin, slope = np.cos(angle), np.sin(angle), self.profile.deriv()(r)
        point = vectors(r * cos, r * sin, self.profile(r) + self.lead * (angle - turned))
        normal = vectors(self.lead * sin / r - slope * cos, -self.lead * cos / r - slope * sin, 1.0)
        return point, normal / np.linalg.norm(normal, axis=-1, keepdims=True)

    def velocities(self, point):
        worm, wheel = self.spins
        return np.cross(worm, point), np.cross(wheel, point - [self.a, 0, 0])

    def approach(self, r, angle, turned):
        """The part of the sliding that lies along the normal. The equation of meshing makes it zero."""
        point, normal = self.flank(r, angle, turned)
        worm, wheel = self.velocities(point)
        return dot(normal, worm - wheel)

    def relative_curvature(self, r, angle, turned):
        """The direction across the contact line, and the curvature along it: negative where the wheel is undercut."""
        point, normal = self.flank(r, angle, turned)
        worm, wheel = self.velocities(point)
        sliding, spin = worm - wheel, self.spins[0] - self.spins[1]
        # The change of the normal along the sliding, by central differences on the flank.
        step = 1e-4
        outward = step * dot(sliding[..., :2], point[..., :2]) / r
        around = step * np.cross(point, sliding)[..., 2] / r**2
        ahead, behind = (self.flank(r + side * outward, angle + side * around, turned)[1] for side in (1, -1))
        across = np.cross(spin, normal) - (ahead - behind) / (2 * step)
        # Contact goes on only if the equation of meshing has no change in time. That fixes how fast the line moves.
        over_worm = dot(np.cross(self.spins[0], normal), sliding) + dot(normal, np.cross(spin, worm))
        over_wheel = over_worm + dot(sliding, across)
        size = np.linalg.norm(across, axis=-1)
        return across / size[..., None], -(size**2) / over_wheel

    def margins(self, point):
        """How far inside each edge of the two blanks a point lies."""
        x, y, z = np.moveaxis(point, -1, 0)
        from_wheel, from_face = np.hypot(self.a - x, z), self.width / 2 - abs(y)
        return [
            self.thread_length / 2 - abs(z),
            from_face,
            self.outside_radius - from_wheel,
            self.outside_radius - from_wheel + from_face - self.chamfer,
            np.hypot(self.a - from_wheel, y) - (self.a - self.throat_radius),
        ]

    def hob_profile(self, r):
        """The worm's, with a rounded tip above it."""
        slope, angle = -self.profile.deriv(), 0
        for _ in range(10):
            joint = self.tip_radius + self.clearance * np.sin(angle)
            angle = np.arctan(slope(joint))
        bulge = np.sqrt(np.maximum(0, self.clearance**2 - (r - self.tip_radius) ** 2)) - self.clearance * np.cos(angle)
        return self.profile(np.minimum(r, joint)) + np.where(r > joint, bulge, 0)

    def is_cut_away(self, point, turned, steps):
        """Whether the hob passes through these points of the wheel at any other time."""
        x, y, z = point.T[..., None]
        from_wheel, now = np.hypot(self.a - x, z), np.arctan2(z, self.a - x)
        nearest = self.a - np.sqrt((self.tip_radius + self.clearance) ** 2 - y**2)
        then = np.arccos(np.minimum(1, nearest / from_wheel)) * np.linspace(-1, 1, steps)
        x, z = self.a - from_wheel * np.cos(then), from_wheel * np.sin(then)
        turned = turned[:, None] + (now - then) * self.teeth / self.starts
        radii = np.linspace(self.a - self.throat_radius, self.tip_radius + self.clearance, 5000)  # a table is quicker
        hob = np.interp(np.hypot(x, y), radii, self.hob_profile(radii), right=-np.inf)
        depth = hob + self.lead * (np.arctan2(y, x) - turned) - z
        return depth.max(axis=1) > 1e-6 * self.module

    def moments(self, positions, cells):
        """The integral of curvature radius times lever arm along the lines, at even steps through one pitch."""
        radii = np.linspace(self.a - self.throat_radius, self.tip_radius, cells + 1)
        reach = np.arccos((self.a - self.outside_radius) / self.tip_radius)
        grid = np.meshgrid(radii, np.linspace(-reach, reach, 4 * cells + 1), indexing="ij")
        step = 2 * pi / self.starts / positions
        count = int(((self.thread_length / 2 + pi * self.module) / self.lead + reach) / step)
        turns = step * np.arange(-count, count + 1)
        at_rest, later = self.approach(*grid, 0), self.approach(*grid, 1)  # it is linear in the turn
        ends, which = zero_lines(*grid, at_rest + (later - at_rest) * turns[:, None, None])
        first, last = (self.flank(*end, turns[which])[0] for end in ends)
        begin, finish = np.zeros(len(which)), np.ones(len(which))
        for at_first, at_last in zip(self.margins(first), self.margins(last), strict=True):
            crossing = at_first / np.where(at_first == at_last, 1, at_first - at_last)
            begin = np.maximum(begin, np.where(at_first < 0, np.where(at_last < 0, 1, crossing), 0))
            finish = np.minimum(finish, np.where(at_last < 0, np.where(at_first < 0, 0, crossing), 1))
        kept = finish > begin
        middle = (ends[0] + (ends[1] - ends[0]) * (begin + finish) / 2)[:, kept]
        length = (np.linalg.norm(last - first, axis=-1) * (finish - begin))[kept]
        # The middle of a chord is a little off the line, so find when it really touches.
        at_rest, later = self.approach(*middle, 0), self.approach(*middle, 1)
        turned = at_rest / (at_rest - later)
        point, normal = self.flank(*middle, turned)
        lever = abs(np.cross(point - [self.a, 0, 0], normal)[:, 1])
        radius = np.maximum(0, 1 / self.relative_curvature(*middle, turned)[1])
        radius[self.is_cut_away(point, turned, 2 * cells)] = 0
        return np.bincount(which[kept] % positions, radius * lever * length, positions)

    def stress_parameter(self, moments):
        """The mean is taken of the stress, and so of the parameter's root."""
        return np.mean(np.sqrt((pi / 4) ** 2 * self.a**3 / (2 * pi * moments))) ** 2


def zero_lines(x, y, heights):
    """The chords along which each of several heights over a grid is zero, triangle by triangle.

    Returns their ends, as [end, x or y, chord], and which height each belongs to.
    """
    node = np.arange(x.size).reshape(x.shape)
    halves = [np.stack([node[:-1, :-1], side, node[1:, 1:]]).reshape(3, -1) for side in (node[1:, :-1], node[:-1, 1:])]
    triangles, heights = np.hstack(halves), heights.reshape(len(heights), -1)
    above = (heights > 0)[:, triangles]
    which, crossed = np.nonzero(above.any(axis=1) & ~above.all(axis=1))
    corners = triangles[:, crossed]
    corners = np.take_along_axis(corners, heights[which, corners].argsort(axis=0), axis=0)
    low, middle, high = np.stack([x.flat[corners], y.flat[corners], heights[which, corners]], axis=1)

    def crossing(start, end):
        return (start + (end - start) * start[2] / (start[2] - end[2]))[:2]

    return np.stack([crossing(low, high), crossing(middle, np.where(middle[2] > 0, low, high))]), which
