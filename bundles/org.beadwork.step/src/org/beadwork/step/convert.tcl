# For Open CASCADE's DRAW. Reads in.step, and writes N.stl for each distinct part and the list parts.txt.
# What is missing from a part's mesh goes into N.gaps, which the class Gaps reads.
# The tolerances come from the environment, so that this text never changes.
pload MODELING OCAF XDE

# Counts how often each part is used, through all levels of the assembly.
proc visit {label depth} {
  global D copies order visits
  if {$depth > 100 || [incr visits] > 250000} {
    error "the assembly is too large"
  }
  if {[XNbComponents D $label] > 0} {
    foreach child [Children D $label] {
      set referred [string trim [XGetReferredShape D $child]]
      if {$referred ne ""} {
        visit $referred [expr {$depth + 1}]
      }
    }
  } elseif {[incr copies($label)] == 1} {
    lappend order $label
  }
}

# Meshes the shape in a global variable, and returns "face AREA X Y Z" for each face that got no triangles.
proc mesh {name} {
  global env $name
  incmesh $name $env(BEADWORK_CHORD_MM) -angular $env(BEADWORK_ANGLE_DEGREES)
  set gaps {}
  foreach face [members $name Face] {
    global $face
    if {![regexp {(\d+) triangles} [trinfo $face] -> triangles] || $triangles == 0} {
      regexp {Mass\s*:\s*(\S+)} [sprops $face] -> area
      lassign [bounding $face] x0 y0 z0 x1 y1 z1
      lappend gaps "face $area [expr {($x0 + $x1) / 2}] [expr {($y0 + $y1) / 2}] [expr {($z0 + $z1) / 2}]"
    }
  }
  return $gaps
}

# Returns the names of new global variables, which hold a shape's members of one kind, or the shape itself if it is one.
proc members {name kind} {
  uplevel #0 [list compound $name $name$kind]
  return [uplevel #0 [list explode $name$kind $kind]]
}

# Whether faces that are joined to each other leave an opening, as they do if the reader had to drop one of them.
proc isOpen {name} {
  foreach shell [members $name Shell] {
    uplevel #0 [list freebounds $shell 0]
    if {[llength [members $shell Face]] > 1 && [llength [concat [members ${shell}_c Edge] [members ${shell}_o Edge]]] > 0} {
      return 1
    }
  }
  return 0
}

set order {}
ReadStep D in.step
foreach label [XGetFreeShapes D] {
  visit $label 0
}
set list [open parts.tmp w]
fconfigure $list -encoding utf-8
set number 0
foreach label $order {
  XGetShape part D $label
  set meshed part
  set gaps [mesh part]
  # Some faces, such as certain cones, get triangles only once they are turned into splines.
  if {[llength $gaps] > 0 && ![catch {nurbsconvert splines part; mesh splines} left] && [llength $left] < [llength $gaps]} {
    set meshed splines
    set gaps $left
  }
  if {[isOpen part]} {
    lappend gaps open
  }
  set report [open $number.gaps w]
  puts -nonewline $report [join $gaps \n]
  close $report
  # A part with no faces gets no file.
  catch {writestl $meshed $number.stl 1}
  if {[catch {GetName D $label} name]} {
    set name ""
  }
  puts $list "$copies($label) [string map {\n { } \r { }} $name]"
  incr number
}
close $list
file rename parts.tmp parts.txt
