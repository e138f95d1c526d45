# For FreeCAD. Reads in.step, and writes N.stl for each distinct solid and the list parts.txt.
# What is missing from a solid's mesh goes into N.gaps, which the class Gaps reads.
# The tolerances come from the environment, so that this text never changes.
# FreeCAD's importer of assemblies would give names too, but it crashes in some releases.
import math
import os
from typing import List, Tuple

import FreeCAD
import Mesh
import MeshPart
import Part


def mesh(shape: Part.Shape) -> Tuple[Mesh.Mesh, List[str]]:
    """Returns the mesh, and "face AREA X Y Z" for each face that got no triangles."""
    triangles = MeshPart.meshFromShape(
        Shape=shape,
        LinearDeflection=float(os.environ["BEADWORK_CHORD_MM"]),
        AngularDeflection=math.radians(float(os.environ["BEADWORK_ANGLE_DEGREES"])),
        Segments=True,
    )
    gaps = [
        "face %r %r %r %r" % (face.Area, *face.BoundBox.Center)
        for index, face in enumerate(shape.Faces)
        if index >= triangles.countSegments() or not triangles.getSegment(index)
    ]
    return triangles, gaps


def best_mesh(shape: Part.Shape) -> Tuple[Mesh.Mesh, List[str]]:
    """Some faces, such as certain cones, get triangles only once they are turned into splines."""
    triangles, gaps = mesh(shape)
    if not gaps:
        return triangles, gaps
    try:
        second, left = mesh(shape.toNurbs())
    except (Part.OCCError, RuntimeError):
        return triangles, gaps
    return (second, left) if len(left) < len(gaps) else (triangles, gaps)


def is_open(shell: Part.Shell) -> bool:
    """Whether faces that are joined to each other leave an opening, as they do if the reader had to drop one of them."""
    return len(shell.Faces) > 1 and not shell.isClosed()


whole = Part.read("in.step")
# A solid that has lost a face is read as an open shell, and must not vanish from among the others.
in_solids = {shell.hashCode() for solid in whole.Solids for shell in solid.Shells}
broken = [shell for shell in whole.Shells if shell.hashCode() not in in_solids and is_open(shell)]
bodies = whole.Solids + broken if whole.Solids else [whole]
parts = []
for solid in bodies:
    twins = [part for part in parts if part["shape"].isPartner(solid)]
    if twins:
        twins[0]["copies"] += 1
    else:
        parts.append({"shape": solid, "copies": 1})

with open("parts.tmp", "w", encoding="utf-8") as listing:
    for number, part in enumerate(parts):
        shape = part["shape"].copy()
        if len(bodies) > 1:
            shape.Placement = FreeCAD.Placement()
        if shape.Faces:
            triangles, gaps = best_mesh(shape)
            triangles.write("%d.stl" % number)
            if any(is_open(shell) for shell in shape.Shells):
                gaps.append("open")
            with open("%d.gaps" % number, "w", encoding="utf-8") as report:
                report.write("\n".join(gaps))
        listing.write("%d \n" % part["copies"])
os.rename("parts.tmp", "parts.txt")
